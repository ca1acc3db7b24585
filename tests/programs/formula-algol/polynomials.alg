begin
  comment Multiply out by a schema, then gather the terms of each degree;
  form X, A, B, C;
  integer n;
  symbol expand, times;

  procedure gather(E, coefficient); value E; form E; integer array coefficient;
  begin
    form L, R; integer degree;
    integer procedure size(T); value T; form T;
    begin
      form L, R;
      if T == L:any × R:any then size ← size(L) × size(R)
      else if T == X then begin degree ← degree + 1; size ← 1 end
      else size ← T
    end;
    if E == L:any + R:any then begin gather(L, coefficient); gather(R, coefficient) end
    else begin integer c; c ← size(E); coefficient[degree] ← coefficient[degree] + c end
  end;

  form procedure tidy(E); value E; form E;
  begin
    integer array c[0:9]; integer k; form sum;
    gather(E ↓ expand, c);
    sum ← 0;
    for k ← 9 step -1 until 0 do sum ← sum + c[k] × X↑k;
    tidy ← eval sum
  end;

  times ← /[operator: ×][comm: true];
  expand ← [A:any ↑ n:integer → .A × .A↑(.n - 1),
            A:any |times| (B:any + C:any) → .A × .B + .A × .C];
  print(tidy((X + 1)↑5));
  print(tidy((2×X + 3) × (X↑2 + 4)))
end
