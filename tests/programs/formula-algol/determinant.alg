begin
  comment A determinant in the names of an array's elements, which get values later;
  form array M[1:3, 1:3];
  form X, det;
  integer i, k;

  form procedure minor(row, columns); value row, columns; integer row; symbol columns;
  if Length(columns) = 1 then minor ← M[row, 1 st of columns]
  else
  begin
    form sum, term; symbol others; integer k;
    for k ← 1 step 1 until Length(columns) do
    begin
      others ← columns; delete k th of others;
      term ← M[row, k th of columns] × minor(row + 1, others);
      sum ← if k = 1 then term else if k ÷ 2 × 2 = k then sum - term else sum + term
    end;
    minor ← sum
  end;

  print(minor(2, [2, 3]));
  det ← minor(1, [1, 2, 3]);
  for i ← 1, 2, 3 do for k ← 1, 2, 3 do M[i, k] ← i↑(k - 1);
  print(eval det);
  M[1, 1] ← X;
  print(eval det)
end
