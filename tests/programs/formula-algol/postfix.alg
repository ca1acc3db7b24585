begin
  comment From a formula to postfix code and back, with operators as data;
  form X, Y, F;
  symbol code;

  symbol procedure postfix(E); value E; form E;
  begin
    form L, R; symbol op;
    op ← /[operator: +, -, ×, /, ↑];
    postfix ← if E == L:any |op| R:any then [postfix(L), postfix(R), op] else [E]
  end;

  form procedure infix(S); value S; symbol S;
  begin
    symbol item, stack; form L, R;
    for item ← elements of S do
      if item == atom then begin ↓stack; stack ← item end
      else begin R ← stack; ↑stack; L ← stack; stack ← L |<item>| R end;
    infix ← stack
  end;

  F ← (X + 1)↑2 / (Y - 2 × X);
  code ← postfix(F);
  print(code);
  print(infix(code), infix(code) == F);
  alter all X of code to Y;
  print(infix(code))
end
