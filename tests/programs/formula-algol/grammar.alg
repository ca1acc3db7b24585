begin
  comment A class of formulae defined by a list of patterns that mentions itself;
  form X, Y, F, part;
  symbol polynomial, ring;

  ring ← /[operator: +, -, ×];
  polynomial ← [atom, of(polynomial) |ring| of(polynomial), of(polynomial) ↑ integer];
  for F ← (X + 1)↑3 - X × Y, X / 2, X↑Y do print(F, F == of(polynomial));

  comment Give each sine a name of its own, from the right;
  F ← sin(X) × 2 + sin(Y + 1);
  begin
    form array T[1:9]; integer n;
    for n ← n + 1 while F >> sin(any) do
    begin
      part ← T[n];
      if F:F >> part:sin(any) then print(T[n], "is", part)
    end;
    print(F)
  end
end
