begin
  comment Newton's method for one equation, and a Jacobian held in a form array;
  form X, Y;
  form array unknown, F[1:2], J[1:2, 1:2];
  integer i, k;

  real procedure root(G, V, x); value G, x; form G, V; real x;
  begin
    form slope; real change;
    slope ← Derv(G, V);
  again:
    change ← eval (V) G / slope (x);
    x ← x - change;
    if abs(change) > 1⏨-14 then go to again;
    root ← x
  end;

  print(root(X↑2 - 2, X, 1), root(cos(Y) - Y, Y, 1));
  unknown[1] ← X; unknown[2] ← Y;
  F[1] ← X↑2 + Y↑2 - 4; F[2] ← X × Y - 1;
  for i ← 1, 2 do for k ← 1, 2 do J[i, k] ← Derv(F[i], unknown[k]);
  print(J[1, 1] × J[2, 2] - J[1, 2] × J[2, 1])
end
