comment FACTORING: opening brackets, and finding them.

  Each step keeps the value of its sum. So a search that fails, or is cut short for want of
  patience, costs only beauty.;

comment What has been found out about a kernel is noted, under a heading, so as to be found once.
  The finding is called by name, and so is not worked out if there is a note;
symbol procedure Noted(k, heading, finding); value k, heading; integer k; symbol heading, finding;
begin
  symbol S;
  if notes[k] == [$, heading, S:sublist, $] then Noted ← S
  else begin S ← finding; notes[k] ← [heading, [S], all any of notes[k]]; Noted ← S end
end;


comment ---- Multiplying out ----;

comment With "roots", sqrt(A)↑3 is opened to A×sqrt(A) as well;
symbol procedure Opened(S, roots); value S, roots; symbol S; Boolean roots;
begin
  symbol R, T, P, f, A; integer k, e, i; Boolean changed;
  R ← [];
  for T ← elements of S do
  begin
    P ← [[T]]; changed ← false;
    for f ← elements of 3 rd of T do
    begin
      k ← 1 st of f; e ← 2 nd of f;
      if kind[k] = bracket ∧ e ≥ one ∧ (roots ∨ Whole(e)) ∧ (e ≤ 30 × one ∨ patience = maxint) then
      begin
        A ← Opened(inside[k], roots); P ← Over(P, Single(k, e ÷ one × one)); changed ← true;
        for i ← 1 step 1 until e ÷ one do
          if Tired then begin P ← [[T]]; changed ← false; go to add end else P ← Times(P, A)
      end
    end;
  add:
    R ← Plus(R, if changed then Opened(Settled(P), roots) else P)
  end;
  Opened ← R
end;

symbol procedure Expanded(S); value S; symbol S; Expanded ← Opened(S, false);

comment S with 1 - cos↑2 for each sin↑2 if c is sine, or the other way round if it is cosine;
symbol procedure Without(c, S); value c, S; integer c; symbol S;
begin
  symbol R, T; integer k, e;
  R ← [];
  for T ← elements of S do
    if Some([[T]], k, e, kind[k] = c ∧ e ≥ 2 × one ∧ e ≤ 30 × one)
    then R ← Plus(R, Times(Over([[T]], Single(k, 2 × one)), OtherSquare(k)))
    else R ← Plus(R, [[T]]);
  Without ← if R == S ∨ Tired then R else Without(c, R)
end;

comment The kernel cos(A) for sin(A), and sin(A) for cos(A);
integer procedure Partner(k); value k; integer k;
  Partner ← Lone(Unreduced(sine + cosine - kind[k], inside[k]));

symbol procedure OtherSquare(k); value k; integer k;
  OtherSquare ← Minus(unity, Single(Partner(k), 2 × one));

comment S in as few terms as sin↑2 + cos↑2 = 1 allows;
symbol procedure Pythagorean(S); value S; symbol S;
begin
  symbol R; integer c;
  for c ← sine, cosine do if Has(S, c) then
    begin R ← Without(c, S); if Length(R) < Length(S) then S ← R end;
  Pythagorean ← S
end;


comment ---- Polynomials ----;

comment The greatest exponent of the kernel k in S if the side is 1, and the least if it is -1;
integer procedure Extreme(S, k, side); value S, k, side; symbol S; integer k, side;
begin
  symbol T; integer e, d;
  e ← Exponent(S, k);
  for T ← elements of S do begin d ← Exponent([[T]], k); if side × d > side × e then e ← d end;
  Extreme ← e
end;

comment What multiplies the factor [k, e] in S;
symbol procedure Cofactor(S, k, e); value S, k, e; symbol S; integer k, e;
begin
  symbol R, T;
  R ← [];
  for T ← elements of S do if Exponent([[T]], k) = e then R ← [R, [T]];
  Cofactor ← Over(R, Single(k, e))
end;

comment The term that all terms of S have in common, and that clears their denominators;
symbol procedure Common(S); value S; symbol S;
begin
  symbol C; integer k;
  C ← Scaled(Content(S), sign(Top(S)), 1);
  for k ← elements of KernelsOf(S) do C ← Times(C, Single(k, Extreme(S, k, -1)));
  Common ← C
end;

comment Long division, for as long as the first term of B goes into the first of what is left;
symbol procedure Quotient(A, B, left); value A, B; symbol A, B, left;
begin
  symbol Q, T; integer k, e;
  Q ← [];
  for T ← Over(first 1 of [A, [0, 1, []]], B) while ¬(Empty(A) ∨ Some(T, k, e, e < 0) ∨ Tired) do
    begin Q ← [Q, T]; A ← Minus(A, Times(T, B)) end;
  Quotient ← Q; left ← A
end;

Boolean procedure IsPlain(S); value S; symbol S;
begin integer k, e; IsPlain ← ¬Some(S, k, e, e < 0) end;

comment A/B if that comes out, and otherwise zero;
symbol procedure Exactly(A, B); value A, B; symbol A, B;
begin
  symbol Q, left; integer k, e;
  Exactly ← [];
  if IsPlain(B) ∧ IsPlain(Over(last 1 of A, last 1 of B)) then
    begin Q ← Quotient(A, B, left); if Empty(left) then Exactly ← Q end
end;

comment Euclid's algorithm, for polynomials in one kernel;
symbol procedure Euclid(A, B); value A, B; symbol A, B;
if Empty(B) then Euclid ← A
else if Tired then Euclid ← unity
else
begin
  symbol left;
  Quotient(A, B, left);
  Euclid ← Euclid(B, if Empty(left) then left else Over(left, Content(left)))
end;

Boolean procedure InOneKernel(S); value S; symbol S;
begin integer k, e; InOneKernel ← Length(KernelsOf(S)) = 1 ∧ ¬Some(S, k, e, e < 0 ∨ ¬Whole(e)) end;


comment ---- One fraction ----;

comment S as one term, with what is common outside the bracket;
symbol procedure Enclosed(S); value S; symbol S;
  Enclosed ← if Length(S) ≤ 1 then S else Times(Common(S), Bracketed(Over(S, Common(S))));

comment S as one term, over the least common denominator;
symbol procedure Joined(S); value S; symbol S;
begin
  symbol R, T, P, C, f; integer k, e;
  R ← [];
  for T ← elements of S do
  begin
    P ← [[T]];
    for f ← elements of 3 rd of T do
    begin
      k ← 1 st of f; e ← 2 nd of f;
      if kind[k] = bracket ∧ ¬rooted[k] ∧ Whole(e) then
        P ← Exchanged(P, k, if e < 0 then Noted(k, "factored", Factored(inside[k]))
                            else Noted(k, "joined", Joined(inside[k])))
    end;
    R ← Plus(R, Settled(P))
  end;
  if Length(R) > 1 then
  begin
    C ← Common(R);
    P ← Opened(Settled(Over(R, C)), true);
    T ← Pythagorean(P);
    comment 1 - sin↑2 is left as it is if it can cancel against 1 + sin;
    if (if Length(T) = Length(P) then false
        else ¬Some(C, k, e,
          if e < 0 ∧ kind[k] = bracket then ¬Empty(Exactly(P, inside[k])) else false))
    then P ← T;
    R ← Times(C, if IsPlain(P) ∨ Tired then Enclosed(P) else Joined(P))
  end;
  Joined ← Cancelled(Settled(R))
end;

comment The term S, with the term T in place of the kernel k, whose exponent is whole;
symbol procedure Exchanged(S, k, T); value S, k, T; symbol S, T; integer k;
  Exchanged ← if Empty(T) then (if Exponent(S, k) < 0 then NoValue else [])
    else Times(Over(S, Single(k, Exponent(S, k))), TermPower(T, Exponent(S, k) ÷ one));

comment The term S, in which no bracket above the line shares a factor with one below it;
symbol procedure Cancelled(S); value S; symbol S;
begin
  symbol f, g, D, Q; integer j, k;
  for f ← elements of Factors(S) do for g ← elements of Factors(S) do
  begin
    j ← 1 st of f; k ← 1 st of g;
    if kind[j] = bracket ∧ kind[k] = bracket ∧ ¬rooted[j] ∧ Whole(2 nd of f) ∧ ¬Tired
      ∧ (Exponent(S, j) × Exponent(S, k) < 0 ∨ rooted[k]) ∧ Length(inside[k]) > 1 then
    begin
      D ← if ¬rooted[k] ∧ InOneKernel([inside[j], inside[k]]) then Euclid(inside[j], inside[k])
        else inside[k];
      Q ← if Length(D) > 1 then Exactly(inside[j], D) else [];
      if (if IsNumber(Q) then ¬Empty(Q) ∧ Lone(Bracketed(D)) ≠ j else true) then
        begin S ← Cancelled(Exchanged(S, j, Times(Bracketed(D), Enclosed(Q)))); go to done end
    end
  end;
done:
  Cancelled ← S
end;


comment ---- Factors ----;

comment S as one term, whose brackets are split as far as can be found;
symbol procedure Factored(S); value S; symbol S;
begin
  symbol f; integer k;
  S ← Joined(S);
  for f ← elements of Factors(S) do
  begin
    k ← 1 st of f;
    if kind[k] = bracket ∧ ¬rooted[k] ∧ Whole(2 nd of f) then
      S ← Exchanged(S, k, Noted(k, "split", Split(inside[k])))
  end;
  Factored ← Settled(S)
end;

symbol procedure Split(P); value P; symbol P;
begin
  symbol D; integer k, e;
  D ← if Length(P) < 2 ∨ Tired ∨ Some(P, k, e, e < 0 ∨ ¬Whole(e) ∨ e > 200 × one
        ∨ kind[k] = bracket ∨ kind[k] = inexact) then []
    else Divisor(Over(P, Content(P)));
  Split ← if Empty(D) then Enclosed(P) else Times(Split(D), Split(Exactly(P, D)))
end;

comment A proper divisor of the polynomial P, or zero if none is found. Take P as a polynomial in
  the kernel k of least degree. The first and the last coefficient of a divisor must divide those
  of P: this is the test for rational roots, and it serves when coefficients are polynomials too;
symbol procedure Divisor(P); value P; symbol P;
begin
  symbol leading, trailing, a, b, D; integer j, k, n, g, side, whole, high, low, middle;

  procedure Try(D); value D; symbol D;
    if Length(D) > 1 then
      begin if ¬IsNumber(Exactly(P, D)) then begin Divisor ← D; go to found end end;

  comment A divisor of P divides it whatever numbers the kernels stand for, which is quick to see;
  Boolean procedure Likely(probe); value probe; integer probe;
    Likely ← if probe = 0 then whole = 0 else Divides(probe, whole);

  Divisor ← []; n ← maxint;
  for j ← elements of KernelsOf(P) do
    if Extreme(P, j, 1) ÷ one < n then begin k ← j; n ← Extreme(P, j, 1) ÷ one end;
  leading ← Cofactor(P, k, n × one); trailing ← Cofactor(P, k, 0);
  if Length(leading) > 1 ∧ Length(trailing) > 1 then
    for j ← elements of KernelsOf(Split(if Length(leading) < Length(trailing) then leading
                                        else trailing)) do Try(inside[j]);
  if n = 1 ∨ Empty(trailing) then go to found;
  if n > 3 ∧ InOneKernel(P) then Try(Repeated(P, k));
  whole ← Probe(P); leading ← Divisors(leading); trailing ← Divisors(trailing);
  for g ← 1 step 1 until n ÷ 2 do for a ← elements of leading do
  begin
    high ← 1 st of a; high ← high × Probe(Single(k, g × one));
    Spend(Length(trailing) ÷ 4);
    if Tired then go to found;
    for b ← elements of trailing do for side ← -1, 1 do
    begin
      low ← 1 st of b;
      if Likely(high + side × low) then
        Try(Plus(Times(2 nd of a, Single(k, g × one)), Scaled(2 nd of b, side, 1)))
    end
  end;
  comment Kronecker's search for a quadratic divisor, whose value at 1 must divide that of P;
  if n > 3 ∧ InOneKernel(P) then
  begin
    middle ← 0; g ← Probe(Single(k, one));
    for a ← elements of P do middle ← middle + 1 st of a;
    D ← Divisors(Number(middle, 1));
    if Length(leading) × Length(trailing) × Length(D) < 20000 then
      for a ← elements of leading do for b ← elements of trailing do for side ← -1, 1 do
      begin
        symbol d;
        high ← 1 st of a; low ← side × 1 st of b;
        for d ← elements of D do for j ← -1, 1 do
        begin
          middle ← j × 1 st of d - high - low;
          if Likely((high × g + middle) × g + low) then
            Try([Term(high, 1, [[k, 2 × one]]), Term(middle, 1, [[k, one]]), Number(low, 1)])
        end
      end
  end;
found:
end;

comment A repeated factor of P is a factor of its derivative too;
symbol procedure Repeated(P, k); value P, k; symbol P; integer k;
begin
  symbol D, T;
  D ← [];
  for T ← elements of P do D ← [D, Scaled(Over([[T]], Single(k, one)), Exponent([[T]], k), one)];
  Repeated ← Euclid(P, D)
end;

comment The value of a polynomial when each kernel stands for some large number;
integer procedure Probe(P); value P; symbol P;
begin
  symbol T, f; integer total, product, k, e;
  total ← 0;
  for T ← elements of P do
  begin
    product ← 1 st of T;
    for f ← elements of 3 rd of T do
      begin k ← 1 st of f; e ← 2 nd of f; product ← product × (10007 + 911 × k↑3) ↑ (e ÷ one) end;
    total ← total + product
  end;
  Probe ← total
end;

comment The divisors of the polynomial P, each as [its probe, itself]. There may be too many;
symbol procedure Divisors(P); value P; symbol P;
begin
  symbol L, f;

  procedure Include(D, n); value D, n; symbol D; integer n;
  begin
    symbol old, R; integer i;
    if Length(L) × n < 3000 then for old ← elements of L do
    begin
      R ← 2 nd of old;
      for i ← 1 step 1 until n do begin R ← Times(R, D); L ← [L, [Probe(R), [R]]] end
    end
  end;

  L ← [[1, [unity]]]; P ← Split(P);
  if ¬Empty(P) then for f ← elements of Primes(abs(Top(P))) do
    Include(Number(1 st of f, 1), 2 nd of f);
  for f ← elements of Factors(P) do Include(Loosened(Single(1 st of f, one)), 2 nd of f ÷ one);
  Divisors ← L
end;
