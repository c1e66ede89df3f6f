//! One small example of each way to write a function.

/// Each kind of source with its forms, as a title and a text.
pub const FORMATS: [(&str, &[(&str, &str)]); 4] = [
    (
        "Formulas",
        &[
            ("As in lectures", "F = AB + A'C\n"),
            ("As in programs", "sum = a ^ b\ncarry = a & b\n"),
            ("A map, also of kets", "(a, b, c) -> (a, b, c ^ a & b)\n"),
            ("LaTeX", "F = \\overline{A}B + A\\bar{B}\n"),
            ("Minterms and don't-cares", "f(a,b,c) = Σm(1,3) + d(7)\n"),
            ("Maxterms", "f(a,b,c) = ΠM(0,2,5)\n"),
            ("A family from the paper", "family rgs:3\n"),
        ],
    ),
    (
        "Tables",
        &[
            (
                "Truth table, also with T and F",
                "a b | y\n0 0 | 0\n0 1 | 1\n1 0 | 1\n1 1 | 1\n",
            ),
            (
                "From Logisim or a spreadsheet",
                "A[1..0] | B[1..0]\n00 | 01\n01 | 10\n10 | 11\n11 | 11\n",
            ),
            (
                "PLA, where - is either value",
                ".i 3\n.o 2\n1-0 10\n--1 11\n",
            ),
            ("S-box or permutation", "3 6 0 5 7 1 4 2\n"),
            ("RevLib .spec", ".numvars 1\n1\n0\n"),
        ],
    ),
    (
        "Netlists",
        &[
            (
                "Verilog",
                "module add(input [3:0] a, b,\n           output [4:0] s);\n  assign s = a + b;\nendmodule\n",
            ),
            ("BLIF", ".inputs a b\n.outputs y\n.names a b y\n11 1\n"),
            (
                "ISCAS bench",
                "INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = NAND(a, b)\n",
            ),
            (
                "AIGER, also binary files",
                "aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n",
            ),
        ],
    ),
    (
        "Circuits",
        &[
            (
                "Gates as in lectures",
                "d = 0\nToffoli(a, b; d)\nCNOT(a; b)\noutputs sum = b, carry = d\n",
            ),
            (
                "A gate of your own",
                "gate G(a, b) = (b, a ^ b)\nG(x, y)\nG(y, z)\n",
            ),
            ("OpenQASM 2 or 3", "qreg q[3];\ncswap q[0], q[1], q[2];\n"),
            (
                "RevLib .real",
                ".variables a b c\n.constants --0\n.garbage 11-\nt3 a -b c\n",
            ),
            ("Maslov's .tfc", ".v a,b,c\n.i a,b\n.o c\nt3 a,b',c\n"),
        ],
    ),
];
