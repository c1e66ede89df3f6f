module rotate #(parameter N = 4) (input logic [N-1:0] a, input logic s, output logic [N-1:0] y);
  always_comb for (int i = 0; i < N; i++) y[i] = s ? a[(i + 1) % N] : a[i];
endmodule
