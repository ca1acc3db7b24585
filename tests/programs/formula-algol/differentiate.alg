begin
  comment Differentiation by patterns, with extractors local to each call, against Derv;
  form X, F;

  form procedure D(E); value E; form E;
  begin
    form U, V; integer n, j; symbol sign;
    sign ← /[operator: +, -][index: j];
    D ← if E == X then 1
      else if ¬(E >> X) then 0
      else if E == U:any |sign| V:any then (D(U) |<sign>| D(V))
      else if E == U:any × V:any then D(U) × V + U × D(V)
      else if E == U:any / V:any then (D(U) × V - U × D(V)) / V↑2
      else if E == U:any ↑ n:integer then n × U↑(n - 1) × D(U)
      else if E == sin(U:any) then cos(U) × D(U)
      else if E == exp(U:any) then E × D(U)
      else Derv(E, X)
  end;

  for F ← X↑3 - 2×X + 1, sin(X↑2) × exp(X), (X + 1)/(X - 1), ln(X) do
    print(eval D(F), eval D(F) == Derv(F, X))
end
