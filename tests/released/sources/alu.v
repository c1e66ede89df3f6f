// Adds, subtracts or combines two 4-bit words.
module alu(input [3:0] a, b, input [1:0] op, output [3:0] y, output less);
  assign y = op[1] ? (op[0] ? a ^ b : a & ~b) : (op[0] ? a - b : a + b);
  assign less = a < b;
endmodule
