// The npm package as the author of a course uses it. This runs in Node and in a page.
import init, { check, countLines, dsop, embed, proveLines, read, synthesize, type RevembedError } from "revembed";

function expect<T>(actual: T, expected: T): void {
  if (actual !== expected) throw new Error(`expected ${expected}, got ${actual}`);
}

function refusal(call: () => unknown): string {
  try {
    call();
    return "none";
  } catch (error) {
    return (error as RevembedError).kind;
  }
}

await init();
const example = "1--0- 100\n00--- 010\n11--1 001\n-10-- 001\n10-1- 101\n11-10 101\n";
expect<string>(countLines(example).mu, "9");
expect(proveLines(example).lines, 7);
expect(read("F = AB + A'C").inputNames.join(), "A,B,C");
expect(countLines(new TextEncoder().encode("aig 3 2 0 1 1\n6\n\x02\x02")).lines, 3);
const twoModules = "module p(input a, output y); assign y = a; endmodule module q(input b, c, output y); and (y, b, c); endmodule";
expect(read(twoModules, { top: "q" }).inputNames.join(), "b,c");
expect(countLines(example, { method: "heuristic" }).mu, "12");
expect(dsop(example, { compact: false }).rows.length, 12);
expect(countLines(dsop(example).pla).lines, 7);
expect(refusal(() => countLines("0,1,1")), "split");
expect(refusal(() => countLines("1O 1")), "input");
expect(refusal(() => dsop(example, { maxCubes: 2 })), "limit");

expect(countLines("f(a, b) = m(3) + d(0)").lines, 3);
expect(countLines("f(a, b) = m(3) + d(0)", { dontCares: "best" }).lines, 2);

const g = embed(example);
expect(g.shape.lines, 7);
expect(g.verify(), true);
expect(g.table().length, 32);
for (const [from, to] of g.table()) {
  expect(g.forward(from), to);
  expect(g.inverse(to), from);
}
expect(embed("y = a & b", { method: "bennett" }).forward("011"), "111");
for (const method of ["minimal", "bennett", "network"] as const) {
  const circuit = synthesize(example, { method });
  const zeros = "0".repeat(circuit.figures.lines - 5);
  for (const [from, to] of g.table()) expect(circuit.run(zeros + from.slice(2)).slice(0, 3), to.slice(0, 3));
  expect(circuit.figures.proven, true);
  circuit.free();
}
const and = synthesize("y = a & b");
expect(JSON.stringify(and.gates), '[{"controls":"-11","target":0}]');
expect(and.wires[2].input, "b");
expect(and.figures.tCount, "7");
expect(and.write("qasm2").endsWith("ccx q[1], q[2], q[0];\n"), true);
expect(refusal(() => and.run("01")), "invalid");
expect(synthesize("s = a ^ b; c = a & b", { outputs: "anywhere" }).figures.gates, 2);
expect(check("y = a & b", and.write("real")).right, true);
expect(check("y = a | b", "d = 0; Toffoli(a, b; d); outputs d").failure?.input, "01");
expect(check("Fredkin(a; b, c)", "Fredkin(!a; b, c)", { strict: true }).moved.join(), "1,2");
expect(check("y = a & b", "Toffoli(a, b; y) CNOT(y; a)", { oracle: "xor" }).changed.join(), "0");
expect(refusal(() => check("y = a", "H(a) CNOT(a; b)")), "input");
expect(synthesize("y = a & b", { oracle: "xor" }).run("111"), "110");
expect(synthesize("y = a & b", { oracle: "phase", lines: 2 }).write("qasm").endsWith("cz q[0], q[1];\n"), true);
expect(and.figures.tCountWithMeasurement, "4");
expect(refusal(() => synthesize("y = a & b", { lines: 2 })), "invalid");
console.log("the package works");
