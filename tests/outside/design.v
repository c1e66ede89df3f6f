// One of each thing that Yosys writes in a way of its own.
module ripple #(parameter N = 2) (input [N-1:0] p, q, input carry, output [N:0] sum);
  wire [N:0] c;
  assign c[0] = carry, sum[N] = c[N];
  genvar k;
  for (k = 0; k < N; k = k + 1) begin : stage
    assign {c[k+1], sum[k]} = p[k] + q[k] + c[k];
  end
endmodule

module m(input [1:0] a, input b, input signed [2:0] s,
         output [3:0] y0, output reg [3:0] y1, y2, output [4:0] y3, output [1:0] y4, output y5);
  ripple #(3) adder({b, a}, s, 1'b0, y0);
  always @*
    case ({a, b})
      0: y1 = s * s;
      1, 4: y1 = s >>> a;
      2: y1 = -s;
      5: y1 = s % 3'sd3;
      default: y1 = {s < 0, ~s};
    endcase
  always @*
    case ({b, s})
      0: y2 = 12;  1: y2 = 5;  2: y2 = 6;   3: y2 = 11;  4: y2 = 9;  5: y2 = 0;  6: y2 = 10; 7: y2 = 13;
      8: y2 = 3;   9: y2 = 14; 10: y2 = 15; 11: y2 = 8;  12: y2 = 4; 13: y2 = 7; 14: y2 = 1; 15: y2 = 2;
    endcase
  wire [7:0] all = {a, b, s, ~a};
  assign y3 = all / 2'd3 + all[a +: 3];
  assign y4 = {1'b1, all[{b, a}]};
  assign y5 = b;
endmodule
