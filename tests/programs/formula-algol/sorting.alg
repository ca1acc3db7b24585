begin
  comment Three ways to sort a list;
  symbol L;

  symbol procedure quick(S); value S; symbol S;
  begin
    symbol pivot, rest, small, large;
    let (|small|) = [X | X < pivot];
    let (|large|) = ¬(|small|);
    quick ← if S == [pivot:$1, rest:$]
      then [quick(all (|small|) of rest), pivot, quick(all (|large|) of rest)]
      else []
  end;

  symbol procedure merge(S, T); value S, T; symbol S, T;
    merge ← if Empty(S) ∨ Empty(T) then [S, T]
      else if 1 st of S ≤ 1 st of T then [1 st of S, merge(all after 1 st of S, T)]
      else merge(T, S);

  symbol procedure mergesort(S); value S; symbol S;
  begin
    integer half; half ← Length(S) ÷ 2;
    mergesort ← if half = 0 then S
      else merge(mergesort(first half of S), mergesort(all after half th of S))
  end;

  procedure insertion(S); symbol S;
  begin
    integer i, k; real x;
    for i ← 2 step 1 until Length(S) do
    begin
      x ← i th of S; delete i th of S;
      k ← 1;
      for k ← k while (if k < i then k th of S < x else false) do k ← k + 1;
      insert [x] before k th of S
    end
  end;

  L ← [5, 3, 8, 1, 9, 2, 8, 0.5];
  print(quick(L)); print(mergesort(L)); print(L);
  insertion(L); print(L)
end
