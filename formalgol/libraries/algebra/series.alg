comment SERIES: derivatives of sums, and Taylor's polynomials.

  Derv would evaluate 1/3 and sin(1) on its way, so it is asked only for the table of functions.;

symbol procedure Derivative(S); value S; symbol S;
begin
  symbol R, T, f; integer k;
  R ← [];
  for T ← elements of S do for f ← elements of 3 rd of T do
  begin
    k ← 1 st of f;
    if varies[k] then R ← Plus(R,
      Product(Scaled(Over([[T]], Single(k, one)), 2 nd of f, one), Noted(k, "slope", Slope(k))))
  end;
  Derivative ← R
end;

symbol procedure Slope(k); value k; integer k;
if k = x then Slope ← unity
else if kind[k] = bracket then Slope ← Derivative(inside[k])
else if kind[k] = power then
  Slope ← Plus(
    if ¬Varies(base[k]) then []
    else Product(Product(inside[k], Power(base[k], Minus(inside[k], unity))), Derivative(base[k])),
    if ¬Varies(inside[k]) then []
    else Product(Product(Single(k, one), Applied(logarithm, base[k])), Derivative(inside[k])))
else if kind[k] = opaque then
  Refuse(caller, " cannot differentiate ", shape[k], ". Apply eval first, to carry it out.")
else Slope ← Product(Filled(Derv(Call(kind[k], u), u), inside[k], []), Derivative(inside[k]));

comment S with the sum A in place of X;
symbol procedure At(S, A); value S, A; symbol S, A;
begin
  symbol procedure Image(k, e); value k, e; integer k, e;
    Image ← if k = x then Raised(A, e)
      else if varies[k] then Rebuilt(k, e, There) else Single(k, e);
  symbol procedure There(S); value S; symbol S; There ← Mapped(S, Image);
  At ← There(S)
end;

comment Whether no abs, sign or entier in S has its corner or its step at the point A;
Boolean procedure IsSmooth(S, A); value S, A; symbol S, A;
begin
  integer k, e;
  IsSmooth ← ¬Some(S, k, e,
    if ¬varies[k] then false
    else if ¬(IsSmooth(inside[k], A) ∧ IsSmooth(base[k], A)) then true
    else if kind[k] = modulus ∨ kind[k] = signum then SureSign(At(inside[k], A)) = 0
    else if kind[k] = floor then
      SureSign(Minus(At(inside[k], A), At(Single(k, one), A))) = 0 else false)
end;

comment The list of the first n + 1 coefficients of the series of S about A. If there is no such
  series the flag "undefined" is left set;
symbol procedure Series(S, A, n); value S, A, n; symbol S, A; integer n;
begin
  symbol L; integer i;
  L ← []; undefined ← false; i ← -1;
  for i ← i + 1 while i ≤ n ∧ ¬undefined do
  begin
    if i > 0 then S ← Scaled(Derivative(S), 1, i);
    if i > 1 then S ← Shallow(S);
    L ← [L, [Expanded(At(S, A))]]
  end;
  Series ← L
end;

comment Each derivative would nest its brackets deeper, if small ones were not multiplied out;
symbol procedure Shallow(S); value S; symbol S;
begin
  integer k, e;
  Shallow ← if Some(S, k, e, kind[k] = bracket ∧ e > 4 × one) then S else Expanded(S)
end;

comment sin(X)/X has no value at 0, but it has a series: that of sin(X) divided by that of X;
symbol procedure SeriesOfFraction(S, A, n); value S, A, n; symbol S, A; integer n;
begin
  symbol below, N, D, Q, c; integer k, e, zeros, i, j;
  S ← Joined(S); below ← TermPower(Those(S, k, e, e < 0 ∧ varies[k]), -1);
  for zeros ← 1 step 1 until 12 do
  begin
    D ← Series(below, A, zeros);
    if undefined then go to done;
    if SureSign(last of D) ≠ 0 then go to divide
  end;
  undefined ← true; go to done;
divide:
  D ← Series(below, A, n + zeros);
  if ¬undefined then N ← Series(Times(S, below), A, n + zeros);
  if undefined then go to done;
  if SureSign(1 st of D) ≠ 0 then zeros ← 0;
  for i ← 1 step 1 until zeros do if SureSign(i th of N) ≠ 0 then undefined ← true;
  Q ← [];
  for i ← 1 step 1 until n + 1 do
  begin
    c ← (zeros + i) th of N;
    for j ← 1 step 1 until i - 1 do c ← Minus(c, Product(j th of Q, (zeros + 1 + i - j) th of D));
    Q ← [Q, [Expanded(Ratio(c, (zeros + 1) th of D))]]
  end;
done:
  SeriesOfFraction ← Q
end;

form procedure Taylor(F, X, a, n); value F, X, a, n; form F, X, a; integer n;
  comment The Taylor polynomial of F about X = a, as far as the power n.
    Example: Taylor(sin(X), X, 0, 5);
begin
  symbol S, A, L, c, T; form G; integer i, k;
  Start("Taylor", X, maxint);
  if n < 0 then Refuse("The order of a Taylor polynomial cannot be ", n, ".");
  if n > 200 then Refuse("Taylor goes as far as the order 200, not ", n, ".");
  S ← Given(F); A ← Given(a);
  if Varies(A) then Refuse("Taylor needs a point that is free of ", X, ", not ", a, ".");
  for k ← 1 step 1 until kernels do if kind[k] = opaque ∧ varies[k] then Slope(k);
  L ← Series(S, A, n);
  if undefined then L ← SeriesOfFraction(S, A, n);
  if (if undefined then true else ¬IsSmooth(S, A)) then
    Refuse("Taylor finds no series for ", F, " about ", X, " = ", a,
      ": there the function or one of its derivatives has no value.");
  comment A series is written from the lowest power up, so it is put together here;
  k ← if Empty(A) then x else Kernel(Written(Minus(Single(x, one), A)), opaque, [], []);
  G ← 0; i ← 0;
  for c ← elements of L do
  begin
    c ← Simple(c);
    if approximate then c ← Rounded(c);
    for T ← elements of (if i = 0 then c else Times(Bracketed(c), Single(k, i × one))) do
      G ← if G == 0 then Written([[T]]) else Continued(G, T);
    i ← i + 1
  end;
  Taylor ← G
end;
