begin
  comment Taylor polynomials about 0, by differentiating again and again;
  form X, N, F;

  form procedure Taylor(G, V, n); value G, n; form G, V; integer n;
  begin
    form sum; integer k, factorial;
    sum ← eval (V) G (0); factorial ← 1;
    for k ← 1 step 1 until n do
    begin
      G ← Derv(G, V); factorial ← factorial × k;
      sum ← sum + (eval (V) G (0)) × V↑k / factorial
    end;
    Taylor ← eval sum
  end;

  print(Taylor(exp(X), X, 4));
  print(Taylor(cos(X), X, 6));
  print(Taylor((1 + X)↑3, X, 5));
  F ← Taylor.(sin(X), X, N);
  print(eval F);
  F ← eval (N) F (15);
  print(abs(eval (X) F (1) - sin(1)) < 1⏨-12)
end
