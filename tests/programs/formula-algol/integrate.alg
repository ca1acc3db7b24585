begin
  comment A table of integrals kept as a description list, with linearity;
  form X, F, G;
  symbol table;

  Boolean procedure constant(E); form E; constant ← ¬(E >> X);

  form procedure integral(E); value E; form E;
  begin
    form U, V; integer n; symbol product;
    product ← /[operator: ×][comm: true];
    if constant(E) then integral ← E × X
    else if E == U:any + V:any then integral ← integral(U) + integral(V)
    else if E == U:of(constant) |product| V:any then integral ← U × integral(V)
    else if E == X ↑ n:integer then integral ← X↑(n + 1) / (n + 1)
    else if the E of table == nil then go to failure
    else integral ← the E of table
  end;

  table ← /[X: X↑2/2][sin(X): -cos(X)][cos(X): sin(X)][exp(X): exp(X)][1/X: ln(X)];
  for F ← X↑2 × 3 + 1/X, 2 × cos(X) + 5, exp(X↑2) do
  begin
    G ← integral(F);
    print(G, abs(eval (X) Derv(G, X) - F (0.7)) < 1⏨-12)
  end;
failure:
  print("no rule for", F)
end
