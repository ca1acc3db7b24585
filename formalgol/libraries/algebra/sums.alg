comment SUMS: the form in which the library computes, and the way back to a formula.

  A formula is a tree, in which X + Y and Y + X differ. So the library keeps lists in a fixed order:

    a sum       is a list of terms, and [] is zero
    a term      is [p, q, M], which stands for the fraction p/q times the monomial M
    a monomial  is a list of factors
    a factor    is [k, e], which stands for kernel number k to the power e

  A kernel is whatever arithmetic cannot take apart: a name, sin(X), or a bracket such as (X + 1)
  that has not been multiplied out. This file treats kernels as independent unknowns. What they
  mean is the business of the next one.;

comment An exponent is a count of equal small parts, so that a half or a third is exact;
integer one, half;
one ← 2↑6 × 3↑4 × 5↑3 × 7 × 11 × 13; half ← one ÷ 2;

comment The kinds of kernel, in the order in which they stand in a product;
integer name, bracket, power, exponential, sine, cosine, logarithm, arctangent, modulus, signum,
  floor, opaque, prime, inexact;
name ← 1; bracket ← 2; power ← 3; exponential ← 4; sine ← 5; cosine ← 6; logarithm ← 7;
arctangent ← 8; modulus ← 9; signum ← 10; floor ← 11; opaque ← 12; prime ← 13; inexact ← 14;

comment The groups of kernels, in the order in which they sort the terms of a sum. By custom the
  letters from T on are unknowns and the others parameters, which gives A×X↑2 + B×X + C;
integer unknown, compound, parameter, constant;
unknown ← 1; compound ← 2; parameter ← 3; constant ← 4;

comment The table of kernels. Each call of the library starts it afresh;
integer kernels;
symbol numbers;
symbol array shape, spelt, inside, base, notes[1:2000];
integer array kind, group, depth, rank[1:2000];
Boolean array varies, rooted[1:2000];

comment The state of a call: who was called, and with respect to which name X, whose kernel is x.
  When the effort passes the patience, all that is optional is left undone;
symbol caller; form X; integer x, effort, patience, utmost;
utmost ← 300000;
Boolean undefined, approximate;

procedure Spend(n); value n; integer n;
begin
  effort ← effort + n;
  if effort > utmost then Refuse("This formula is too large for ", caller, ".")
end;

Boolean procedure Tired; Tired ← effort > patience;


comment ---- Integers ----;

Boolean procedure Divides(d, n); value d, n; integer d, n; Divides ← n ÷ d × d = n;

Boolean procedure Whole(e); value e; integer e; Whole ← e ÷ one × one = e;

integer procedure Gcd(a, b); value a, b; integer a, b;
begin
  integer r;
  for r ← b while r ≠ 0 do begin b ← a - a ÷ r × r; a ← r end;
  Gcd ← abs(a)
end;

comment 12 gives [[2, 2], [3, 1]]. What has no small divisor is taken for a prime, or its square;
symbol procedure Primes(n); value n; integer n;
begin
  symbol L; integer d, count;
  L ← []; d ← 1;
  for d ← d + 1 while d × d ≤ n ∧ d < 20000 do
    if n ÷ d × d = n then
    begin
      count ← 0;
      for count ← count + 1 while Divides(d, n) do n ← n ÷ d;
      L ← [L, [d, count - 1]]
    end;
  d ← if n < 10↑30 then sqrt(n) else 0;
  Primes ← if n = 1 then L else if d × d = n then [L, [d, 2]] else [L, [n, 1]]
end;


comment ---- Kernels ----;

comment The number of the kernel F, or 0. The description list of "numbers" is the index;
integer procedure Known(F); value F; form F;
begin symbol k; k ← the F of .numbers; Known ← if Empty(k) then 0 else k end;

comment The number of the kernel F, which is entered if it is new. It is of the kind c, and has
  the sum A inside it and, if it is a power, the base B;
integer procedure Kernel(F, c, A, B); value F, c, A, B; form F; integer c; symbol A, B;
begin
  integer j, k;
  k ← Known(F);
  if k = 0 then
  begin
    Spend(if kernels < 2000 then 5 + kernels ÷ 20 else utmost);
    k ← kernels ← kernels + 1;
    the F of .numbers is k;
    shape[k] ← F; spelt[k] ← Spelling(F, 40); kind[k] ← c; inside[k] ← A; base[k] ← B;
    notes[k] ← nil; rooted[k] ← false;
    varies[k] ← if c = name ∨ c = opaque then F >> X else Varies(A) ∨ Varies(B);
    group[k] ← if c = name then (if Precedes(spelt[k], "t") then parameter else unknown)
      else if c ≠ opaque ∧ IsConstant(A) ∧ IsConstant(B) then constant else compound;
    depth[k] ← rank[k] ← 1;
    for j ← elements of KernelsOf([A, B]) do if depth[j] ≥ depth[k] then depth[k] ← depth[j] + 1;
    if depth[k] > 60 then Spend(utmost);
    for j ← 1 step 1 until k - 1 do
      if (if group[j] ≠ group[k] then group[k] < group[j]
          else if kind[j] ≠ c then c < kind[j]
          else if c = bracket ∧ Length(spelt[j]) ≠ Length(spelt[k])
          then Length(spelt[k]) < Length(spelt[j]) else Precedes(spelt[k], spelt[j]))
      then rank[j] ← rank[j] + 1 else rank[k] ← rank[k] + 1
  end;
  Kernel ← k
end;

comment The numbers of the kernels of S, not counting those inside them;
symbol procedure KernelsOf(S); value S; symbol S;
begin
  symbol T, f, L; integer j, k; Boolean new;
  L ← [];
  for T ← elements of S do for f ← elements of 3 rd of T do
  begin
    k ← 1 st of f; new ← true;
    for j ← elements of L do if j = k then new ← false;
    if new then L ← [L, k]
  end;
  KernelsOf ← L
end;

comment Whether a factor [k, e] of S passes the test. This is Jensen's device: the test is called
  by name, so it is worked out anew for each k and e;
Boolean procedure Some(S, k, e, test); value S; symbol S; integer k, e; Boolean test;
begin
  symbol T, f;
  Some ← true;
  for T ← elements of S do for f ← elements of 3 rd of T do
    begin k ← 1 st of f; e ← 2 nd of f; if test then go to found end;
  Some ← false;
found:
end;

comment The factors of the first term of S that pass the test, as a sum of one term;
symbol procedure Those(S, k, e, test); value S; symbol S; integer k, e; Boolean test;
begin
  symbol f, M;
  M ← [];
  for f ← elements of Factors(S) do
    begin k ← 1 st of f; e ← 2 nd of f; if test then M ← [M, [f]] end;
  Those ← [[1, 1, [M]]]
end;

Boolean procedure Varies(S); value S; symbol S;
begin integer k, e; Varies ← Some(S, k, e, varies[k]) end;

Boolean procedure IsConstant(S); value S; symbol S;
begin integer k, e; IsConstant ← ¬Some(S, k, e, group[k] ≠ constant) end;

Boolean procedure Has(S, c); value S, c; symbol S; integer c;
begin integer k, e; Has ← Some(S, k, e, kind[k] = c) end;


comment ---- Making sums and looking at them ----;

symbol procedure Term(p, q, M); value p, q, M; integer p, q; symbol M;
begin
  integer d;
  d ← if q = 1 then 1 else Gcd(p, q) × sign(q);
  Term ← if p = 0 then [] else [[p ÷ d, q ÷ d, [M]]]
end;

symbol procedure Number(p, q); value p, q; integer p, q; Number ← Term(p, q, []);

symbol procedure Single(k, e); value k, e; integer k, e;
  Single ← if e = 0 then unity else [[1, 1, [[k, e]]]];

symbol unity; unity ← [[1, 1, []]];

comment The three parts of the first term;
integer procedure Top(S); value S; symbol S; Top ← if Empty(S) then 0 else 1 st of 1 st of S;
integer procedure Bottom(S); value S; symbol S; Bottom ← if Empty(S) then 1 else 2 nd of 1 st of S;
symbol procedure Factors(S); value S; symbol S;
  Factors ← if Empty(S) then [] else 3 rd of 1 st of S;

Boolean procedure IsNumber(S); value S; symbol S; IsNumber ← Length(S) ≤ 1 ∧ Empty(Factors(S));

comment The number of the kernel that S is a multiple of a power of, or else 0;
integer procedure Lone(S); value S; symbol S;
  Lone ← if Length(S) = 1 ∧ Length(Factors(S)) = 1 then 1 st of 1 st of Factors(S) else 0;

comment The exponent of the kernel k in the first term;
integer procedure Exponent(S, k); value S, k; symbol S; integer k;
begin
  symbol f; integer j;
  Exponent ← 0;
  for f ← elements of Factors(S) do begin j ← 1 st of f; if j = k then Exponent ← 2 nd of f end
end;

comment The positive fraction that leaves whole coefficients with no common divisor;
symbol procedure Content(S); value S; symbol S;
begin
  symbol T; integer p, q, d;
  p ← 0; q ← 1;
  for T ← elements of S do begin p ← Gcd(1 st of T, p); d ← 2 nd of T; q ← q ÷ Gcd(q, d) × d end;
  Content ← Number(p, q)
end;


comment ---- Arithmetic ----;

comment 1, 0 or -1 as the monomial M stands before N, equals it, or stands after it;
integer procedure Order(M, N); value M, N; symbol M, N;
begin
  integer i, j, k, d, m, n;
  m ← Length(M); n ← Length(N); i ← d ← 0;
  for i ← i + 1 while d = 0 ∧ (i ≤ m ∨ i ≤ n) do
  begin
    j ← if i ≤ m then rank[1 st of i th of M] else maxint;
    k ← if i ≤ n then rank[1 st of i th of N] else maxint;
    if j ≤ k then d ← 2 nd of i th of M;
    if k ≤ j then begin k ← 2 nd of i th of N; d ← d - k end
  end;
  Order ← sign(d)
end;

comment Both lists are in order, so adding is merging. Like terms meet, and may cancel;
symbol procedure Plus(A, B); value A, B; symbol A, B;
if Empty(A) then Plus ← B
else if Empty(B) then Plus ← A
else if Order(3 rd of Length(A) th of A, Factors(B)) > 0 then Plus ← [A, B]
else
begin
  symbol R, S, T; integer i, j, order, p, q, r, s;
  R ← []; i ← j ← 1;
  for S ← i th of A while i ≤ Length(A) ∧ j ≤ Length(B) do
  begin
    T ← j th of B; order ← Order(3 rd of S, 3 rd of T);
    if order = 0 then
    begin
      p ← 1 st of S; q ← 2 nd of S; r ← 1 st of T; s ← 2 nd of T;
      R ← [R, Term(p × s + r × q, q × s, 3 rd of S)]
    end
    else R ← if order > 0 then [R, [S]] else [R, [T]];
    if order ≥ 0 then i ← i + 1;
    if order ≤ 0 then j ← j + 1
  end;
  Spend(i + j);
  Plus ← [R, last (Length(A) + 1 - i) of A, last (Length(B) + 1 - j) of B]
end;

comment The product of two monomials is a merge too, in which exponents add;
symbol procedure Merged(M, N); value M, N; symbol M, N;
if Empty(M) then Merged ← N
else if Empty(N) then Merged ← M
else
begin
  symbol R; integer i, j, k, l, e, d;
  R ← []; i ← j ← 1;
  for e ← 0 while i ≤ Length(M) ∨ j ≤ Length(N) do
  begin
    k ← if i ≤ Length(M) then 1 st of i th of M else 0;
    l ← if j ≤ Length(N) then 1 st of j th of N else 0;
    if (if k = 0 then true else if l = 0 then false else rank[l] < rank[k]) then k ← l
    else begin e ← 2 nd of i th of M; i ← i + 1 end;
    if k = l then begin d ← 2 nd of j th of N; e ← e + d; j ← j + 1 end;
    if e ≠ 0 then R ← [R, [k, e]]
  end;
  Merged ← R
end;

comment Each term of A times each term of B;
symbol procedure Times(A, B); value A, B; symbol A, B;
if Length(A) > Length(B) then Times ← Times(B, A)
else
begin
  symbol R, row, S, T; integer p, q, r, s;
  Spend(2 × Length(A) × Length(B));
  R ← [];
  for S ← elements of A do
  begin
    row ← []; p ← 1 st of S; q ← 2 nd of S;
    for T ← elements of B do
    begin
      r ← 1 st of T; s ← 2 nd of T;
      row ← [row, Term(p × r, q × s, Merged(3 rd of S, 3 rd of T))]
    end;
    R ← Plus(R, row)
  end;
  Times ← R
end;

symbol procedure Scaled(S, p, q); value S, p, q; symbol S; integer p, q;
  Scaled ← if p = q then S else Times(Number(p, q), S);

symbol procedure Negated(S); value S; symbol S; Negated ← Scaled(S, -1, 1);

symbol procedure Minus(A, B); value A, B; symbol A, B; Minus ← Plus(A, Negated(B));

comment The first term of S to the power n;
symbol procedure TermPower(S, n); value S, n; symbol S; integer n;
begin
  symbol f, M; integer e;
  M ← [];
  for f ← elements of Factors(S) do begin e ← 2 nd of f; M ← [M, [1 st of f, e × n]] end;
  TermPower ← if n = 0 then unity
    else if n > 0 then Term(Top(S)↑n, Bottom(S)↑n, M) else Term(Bottom(S)↑(-n), Top(S)↑(-n), M)
end;

comment A divided by the first term of S;
symbol procedure Over(A, S); value A, S; symbol A, S; Over ← Times(A, TermPower(S, -1));


comment ---- Writing a sum as a formula ----;

form procedure Written(S); value S; symbol S;
begin
  symbol T; form F; Boolean started;
  if approximate then S ← Rounded(S);
  comment 1 - X reads better than -X + 1, and 1 + sqrt(2) than sqrt(2) + 1;
  if (if Length(S) = 2 then Top(last 1 of S) > 0 ∧ (Top(S) < 0 ∨ Surd(S)) else false) then
    S ← [last 1 of S, first 1 of S];
  F ← 0; started ← false;
  for T ← elements of S do
  begin
    F ← if started then Continued(F, T) else WrittenTerm([[T]], Top([[T]]));
    started ← true
  end;
  Written ← F
end;

Boolean procedure Surd(S); value S; symbol S;
  Surd ← if Lone(first 1 of S) = 0 then false else kind[Lone(first 1 of S)] = prime;

comment F with the term T added to it or taken from it;
form procedure Continued(F, T); value F, T; form F; symbol T;
begin
  integer p;
  p ← 1 st of T;
  Continued ← if p > 0 then F + WrittenTerm([[T]], p) else F - WrittenTerm([[T]], -p)
end;

comment The term S as a fraction, with p for the top of its coefficient;
form procedure WrittenTerm(S, p); value S, p; symbol S; integer p;
begin
  form F; symbol f, above, below; integer g, k, e, surd;
  above ← below ← []; surd ← 1;
  Spend(1);
  for g ← constant, parameter, unknown, compound do for f ← elements of Factors(S) do
    if group[1 st of f] = g then
    begin
      k ← 1 st of f; e ← 2 nd of f;
      if kind[k] = prime ∧ e = half then surd ← surd × shape[k]
      else if p < 0 ∧ kind[k] = bracket ∧ e = one ∧ IsDifference(inside[k]) then
        begin p ← -p; above ← [above, Written(Negated(inside[k]))] end
      else if e > 0 ∨ kind[k] = exponential then above ← [above, WrittenFactor(k, e)]
      else below ← [below, WrittenFactor(k, -e)]
    end;
  if surd > 1 then above ← [.sqrt(surd), above];
  F ← Chained(abs(p), above);
  if Bottom(S) > 1 ∨ ¬Empty(below) then F ← F / Chained(Bottom(S), below);
  WrittenTerm ← if p > 0 then F else if F == integer then p else -F
end;

Boolean procedure IsDifference(S); value S; symbol S;
  IsDifference ← if Length(S) = 2 then Top(S) × Top(last 1 of S) < 0 else false;

comment The product of the integer n and the formulae in the list L;
form procedure Chained(n, L); value n, L; integer n; symbol L;
begin
  form F, G; Boolean started;
  F ← n; started ← n ≠ 1;
  for G ← elements of L do
    begin F ← if started then F × G else G; started ← true end;
  Chained ← F
end;

form procedure WrittenFactor(k, e); value k, e; integer k, e;
begin
  form F;
  F ← shape[k];
  WrittenFactor ← if e = one then F
    else if kind[k] = exponential then exp(Written(Scaled(inside[k], e, one)))
    else if (if kind[k] = power then Whole(e) ∨ IsNumber(base[k]) ∧ Top(base[k]) > 0 else false)
      then Written(base[k]) ↑ Written(Scaled(inside[k], e, one))
    else if e = half then sqrt(F)
    else F ↑ Written(Number(e, one))
end;

comment A real that is no simple fraction is a kernel, so that no rounding can disturb the
  algebra. Only for writing is it multiplied into its coefficient. Constants sort last, so terms
  that differ in nothing else are neighbours;
symbol procedure Rounded(S); value S; symbol S;
begin
  symbol R, T, like, rest, next; integer k, e;
  R ← like ← []; rest ← unity;
  for T ← elements of [S, nil] do
  begin
    next ← if Empty(T) then nil else Those([[T]], k, e, group[k] ≠ constant);
    if ¬(next == rest) then
    begin
      R ← [R, Times(rest, if Has(like, inexact) then Inexact(Worth(like)) else like)];
      like ← []; rest ← next
    end;
    if ¬Empty(T) then like ← [like, Over([[T]], rest)]
  end;
  Rounded ← R
end;

symbol procedure Inexact(r); value r; real r;
begin
  approximate ← true;
  Inexact ← if r = 0 ∨ abs(r) = 1 then Number(r, 1)
    else Scaled(Single(Kernel(abs(r), inexact, [], []), one), sign(r), 1)
end;

comment The value of a constant sum;
real procedure Worth(S); value S; symbol S;
begin
  symbol T, f; real total, product, r; integer e;
  total ← 0;
  for T ← elements of S do
  begin
    product ← Top([[T]]) / Bottom([[T]]);
    for f ← elements of 3 rd of T do
    begin
      r ← eval shape[1 st of f]; e ← 2 nd of f;
      product ← product × (if Whole(e) then r ↑ (e ÷ one) else abs(r) ↑ (e / one))
    end;
    total ← total + product
  end;
  Worth ← total
end;
