begin
  comment The usual recursions on lists;
  symbol A, B, C, D, P;

  symbol procedure flatten(S); value S; symbol S;
  begin
    symbol X, flat; flat ← [];
    for X ← elements of S do flat ← [flat, if X == sublist then flatten(X) else X];
    flatten ← flat
  end;

  symbol procedure mirror(S); value S; symbol S;
  begin
    symbol head, tail;
    mirror ← if S == [head:sublist, tail:$] then [mirror(tail), [mirror(head)]]
      else if S == [head:$1, tail:$] then [mirror(tail), head]
      else S
  end;

  symbol procedure distinct(S); value S; symbol S;
  begin
    symbol X, U, V, W;
  again:
    if S == [U:$, X:$1, V:$, X:$1, W:$] then begin S ← [U, X, V, W]; go to again end;
    distinct ← S
  end;

  symbol procedure permutations(S); value S; symbol S;
  begin
    symbol found, rest, P; integer i;
    found ← if Empty(S) then [[]] else [];
    for i ← 1 step 1 until Length(S) do
    begin
      rest ← S; delete i th of rest;
      for P ← elements of permutations(rest) do found ← [found, [i th of S, P]]
    end;
    permutations ← found
  end;

  symbol procedure map(f, S); symbol procedure f; symbol S;
  begin
    symbol X, images; images ← [];
    for X ← elements of S do images ← [images, f(X)];
    map ← images
  end;

  print(flatten([A, [B, [C, []], 1], D]));
  print(mirror([A, [B, [C, D]], 1]));
  print(distinct([A, B, A, C, B, A]));
  print(permutations([A, B, C]));
  print(map(Length, [[A], [], [B, C]]))
end
