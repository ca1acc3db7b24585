begin
  comment The towers of Hanoi, on the push-down stacks of three symbols;
  symbol left, middle, right;
  integer disc, moves;

  procedure move(n, P, Q, R); value n; integer n; symbol P, Q, R;
  if n > 0 then
  begin
    move(n - 1, P, R, Q);
    ↓Q; Q ← P; ↑P; moves ← moves + 1;
    move(n - 1, R, Q, P)
  end;

  left ← middle ← right ← nil;
  for disc ← 4 step -1 until 1 do begin ↓left; left ← disc end;
  move(4, left, right, middle);
  print(moves, left, middle);
  for disc ← disc while ¬Empty(right) do begin print(right); ↑right end
end
