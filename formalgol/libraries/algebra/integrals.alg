comment INTEGRALS: the methods of a first course, tried in the order in which a student would.

  Each method gives a sum whose derivative is its term, or nil. A substitution calls its new
  variable X again, so that there is only ever one variable of integration.;

symbol table; integer listed;
table ← /[index: listed];
table ← [[
  Integrate.(sin(u), u) .→ -cos(u),
  Integrate.(cos(u), u) .→ sin(u),
  Integrate.(sin(u) / cos(u), u) .→ -ln(abs(cos(u))),
  Integrate.(cos(u) / sin(u), u) .→ ln(abs(sin(u))),
  Integrate.(1 / cos(u), u) .→ ln(abs((1 + sin(u)) / cos(u))),
  Integrate.(1 / sin(u), u) .→ ln(abs((1 - cos(u)) / sin(u))),
  Integrate.(1 / (sin(u) × cos(u)), u) .→ ln(abs(sin(u) / cos(u))),
  Integrate.(1 / (cos(u) + 1), u) .→ sin(u) / (1 + cos(u)),
  Integrate.(1 / (cos(u) - 1), u) .→ sin(u) / (1 - cos(u)),
  Integrate.(1 / (1 - cos(u)), u) .→ sin(u) / (cos(u) - 1),
  Integrate.(1 / (sin(u) + 1), u) .→ -cos(u) / (1 + sin(u)),
  Integrate.(1 / (sin(u) - 1), u) .→ cos(u) / (sin(u) - 1),
  Integrate.(1 / (1 - sin(u)), u) .→ cos(u) / (1 - sin(u))]];

comment The terms whose integrals are being sought. To meet one again is to go in a circle;
symbol pending;

symbol procedure Both(A, B); value A; symbol A, B;
if A == nil then Both ← nil
else begin symbol R; R ← B; Both ← if R == nil then R else Plus(A, R) end;

comment c times the integral R, which is not worked out if c is zero;
symbol procedure Multiplied(c, R); value c; symbol c, R;
if Empty(c) then Multiplied ← []
else begin symbol S; S ← R; Multiplied ← if S == nil then S else Distributed(c, S) end;

symbol procedure Distributed(c, S); value c, S; symbol c, S;
  Distributed ← Settled(Times(Bracketed(c), S));

symbol procedure Integral(S); value S; symbol S;
begin
  symbol R, T, varying; integer k, e;
  R ← [];
  for T ← elements of S do
  begin
    varying ← Those([[T]], k, e, varies[k]);
    R ← Both(R, Multiplied(Over([[T]], varying), OfTerm(varying)))
  end;
  if R == nil ∧ Length(S) > 1 then
    begin S ← Joined(S); if Length(S) < 2 then R ← Integral(S) end;
  Integral ← R
end;

symbol procedure OfTerm(T); value T; symbol T;
begin
  symbol R;

  procedure Try(method); symbol method;
  if ¬Tired then begin R ← method; if ¬(R == nil) then go to found end;

  R ← nil;
  if Length(pending) < 12 ∧ ¬(pending == [$, [T], $]) then
  begin
    pending ← [[T], pending];
    Try(ByTable(T));
    Try(ByDerivative(T));
    Try(BySubstitution(T, false));
    Try(ByPartialFractions(T));
    Try(OverWave(T));
    Try(OfWaves(T));
    Try(OfQuadratic(T));
    Try(ByPartsBelow(T));
    Try(ByParts(T));
    Try(if Has(T, bracket) then Anew(T, Expanded(T)) else nil);
    Try(Anew(T, Factored(Expanded(InSingleAngles(T)))));
    Try(BySubstitution(T, true));
  found:
    delete 1 st of pending
  end;
  OfTerm ← R
end;

comment The integral of S, which is another way to write T;
symbol procedure Anew(T, S); value T, S; symbol T, S; Anew ← if S == T then nil else Integral(S);

symbol procedure ByTable(T); value T; symbol T;
begin
  form F;
  F ← Integrate.(subs (X) Written(T) (u), u) ↓ table;
  ByTable ← if listed = 0 then nil else Filled(F, Single(x, one), [])
end;

comment Powers and exponentials are known by how their derivatives stand to them. So is a product
  f×g such as exp(X)×sin(X), where f'' = a×f and g'' = b×g: two steps by parts lead back to it;
symbol procedure ByDerivative(T); value T; symbol T;
begin
  symbol ratio, n, f, g, a, b; integer k, e;
  ByDerivative ← nil;
  if Some(T, k, e, kind[k] = bracket ∨ kind[k] ≥ logarithm ∧ kind[k] ≠ modulus) then go to done;
  ratio ← Joined(Ratio(Derivative(T), T));
  n ← Plus(Expanded(Product(ratio, Single(x, one))), unity);
  g ← Those(T, k, e, IsWave(k) ∧ e = one); f ← Over(T, g);
  if ¬Varies(n) then
    ByDerivative ← Product(Product(T, Single(x, one)),
      if Empty(n) then LogOfSize(Single(x, one)) else Raised(n, -one))
  else if ¬Varies(ratio) then ByDerivative ← Ratio(T, Loosened(ratio))
  else if Lone(g) > 0 ∧ ¬Some(f, k, e, kind[k] ≠ exponential ∧ kind[k] ≠ power) then
  begin
    a ← Expanded(Ratio(Derivative(Derivative(f)), f));
    b ← Expanded(Ratio(Derivative(Derivative(g)), g));
    if ¬(Varies(a) ∨ Varies(b) ∨ a == b) then ByDerivative ← Distributed(Raised(Minus(a, b), -one),
      Minus(Product(Derivative(f), g), Product(f, Derivative(g))))
  end;
done:
end;

symbol procedure LogOfSize(S); value S; symbol S;
  LogOfSize ← Applied(logarithm, Applied(modulus, Over(S, Content(S))));


comment ---- Substitution ----;

comment The list of the parts of S that might serve as the new variable, the outer ones first;
symbol procedure Candidates(S); value S; symbol S;
begin
  symbol L, T, f, U; integer k, e;

  procedure Add(U); value U; symbol U;
    if ¬(L == [$, [U], $] ∨ U == Single(x, one)) ∧ Varies(U) then L ← [L, [U]];

  L ← [];
  for T ← elements of S do for f ← elements of 3 rd of T do
  begin
    k ← 1 st of f; e ← 2 nd of f;
    if kind[k] = bracket ∨ kind[k] = name then
    begin
      Add(inside[k]);
      if ¬Whole(e) then Add(Single(k, Gcd(e, one)));
      if k = x ∧ Whole(e) ∧ e ≠ -one then
        begin Add(Single(k, e + one)); Add(Single(k, Gcd(e + one, 6 × one))) end
    end
    else if IsWave(k) ∨ kind[k] ≥ logarithm ∨ kind[k] = power then
      begin Add(inside[k]); Add(base[k]); Add(Single(k, one)) end
    else begin Add(Single(k, e)); Add(Single(k, one)); Add(Scaled(inside[k], e, one)) end;
    if IsWave(k) then Add(Single(Partner(k), one))
  end;
  for k ← elements of KernelsOf(S) do if varies[k] then
    for U ← elements of Candidates(inside[k]) do Add(U);
  Candidates ← L
end;

comment First only those substitutions are tried whose derivative is there to be seen. A "forced"
  one solves for the old variable, and may well make matters worse;
symbol procedure BySubstitution(T, forced); value T, forced; symbol T; Boolean forced;
begin
  symbol U, slope, rest, S, R; form new;
  BySubstitution ← nil;
  if forced ⊃ Length(pending) < 5 then for U ← elements of Candidates(T) do
  begin
    slope ← Joined(Derivative(U));
    if ¬(Tired ∨ Empty(slope)) then
    begin
      new ← if Assurance(U) > 0 then w else u;
      rest ← Settled(Over(T, slope));
      S ← InTermsOf(rest, U, Read(new), forced);
      if Varies(S) ∧ Has(rest, bracket) then S ← InTermsOf(Joined(rest), U, Read(new), forced);
      R ← if Varies(S) ∨ undefined then nil else Integral(Read(subs (new) Written(S) (X)));
      if ¬(R == nil) then begin BySubstitution ← At(R, U); go to done end
    end
  end;
done:
end;

comment S, with the name "new" for the sum U as far as that goes. Where U is a root of a×K↑n + b, or
  that itself, the powers of K↑n can be put in terms of the new name as well;
symbol procedure InTermsOf(S, U, new, forced); value S, U, new, forced; symbol S, U, new;
  Boolean forced;
begin
  symbol varying, T, image; integer K, n, j, d;

  symbol procedure Image(k, e); value k, e; integer k, e;
    Image ← if ¬varies[k] then Single(k, e)
      else if k = K ∧ Divides(n, e) then Raised(image, e ÷ n × one)
      else if k = K ∧ (n = one ∨ forced) ∧ Divides(n, e × one)
        ∧ (FactorAssurance(k, one) > 0 ∨ ¬Whole(e) ∨ ¬Whole(n)) then Raised(image, e × one ÷ n)
      else if (if IsWave(k) ∧ K > 0 ∧ Divides(2 × one, e) then Partner(k) = K else false)
        then Raised(Within(OtherSquare(k)), e ÷ 2)
      else if (if k = x ∧ K > 0 ∧ forced ∧ n = one then Undoes(K) else false)
        then Raised(Applied(exponential + logarithm - kind[K], image), e)
      else if kind[k] = exponential then
        Applied(exponential, Within(Scaled(inside[k], e, one)))
      else Rebuilt(k, e, Within);

  comment A sum that is c×U + d needs no looking into;
  symbol procedure Within(S); value S; symbol S;
  begin
    symbol c, d;
    c ← if Varies(S) then Over(first 1 of Varying(S), varying) else [];
    d ← Minus(S, Times(c, U));
    Within ← if Varies(c) ∨ Varies(d) then Expanded(Mapped(S, Image))
      else Plus(Product(c, new), d)
  end;

  image ← []; K ← Lone(U); n ← Exponent(U, K);
  if (if K = 0 then false else kind[K] = bracket ∧ ¬Whole(n)) then
  begin
    comment For a root, first name the bracket under it, and then take the root of that name;
    S ← InTermsOf(S, inside[K], Raised(new, one × one ÷ n), forced);
    InTermsOf ← S; go to done
  end;
  varying ← Varying(U); T ← Those(varying, j, d, varies[j]);
  K ← if Length(varying) = 1 then Lone(T) else 0; n ← if K = 0 then one else Exponent(T, K);
  comment With b in it, X↑2 × (X + 1)↑5 would come out in powers of X + 1;
  if ¬forced ∧ Length(U) > 1 ∧ (K = x ∨ Exponent(S, K) ≠ 0) then K ← 0;
  if K > 0 then image ← Ratio(Minus(new, Minus(U, varying)), Over(varying, T));
  InTermsOf ← Mapped(S, Image);
done:
end;

comment Whether the kernel K is exp(X) or ln(X), from which X can be had back;
Boolean procedure Undoes(K); value K; integer K;
  Undoes ← (kind[K] = exponential ∨ kind[K] = logarithm) ∧ inside[K] == Single(x, one);

comment The terms of S that have X in them;
symbol procedure Varying(S); value S; symbol S;
begin
  symbol R, T;
  R ← [];
  for T ← elements of S do if Varies([[T]]) then R ← [R, [T]];
  Varying ← R
end;


comment ---- Parts ----;

comment The part to differentiate is a logarithm or an arctangent, or failing that a polynomial;
symbol procedure ByParts(T); value T; symbol T;
begin
  symbol f, g, R; integer k, e;
  f ← Those(T, k, e, (kind[k] = logarithm ∨ kind[k] = arctangent) ∧ e > 0 ∧ Whole(e));
  if f == unity then
  begin
    f ← Those(T, k, e, e > 0 ∧ Whole(e) ∧ IsPolynomial(Expanded(Loosened(Single(k, one)))));
    if f == unity ∨ ¬Some(Over(T, f), k, e, kind[k] > bracket) then R ← nil
    else
    begin
      comment The polynomial runs out, so the steps can be taken in a row;
      g ← Over(T, f); f ← Loosened(f); R ← [];
      for g ← Integral(g) while ¬(Empty(f) ∨ R == nil) do
      begin
        R ← if g == nil then nil else Plus(R, Distributed(f, g));
        f ← Negated(Expanded(Derivative(f)));
        if Empty(f) ∨ R == nil then g ← []
      end
    end
  end
  else
  begin
    g ← Integral(Loosened(Over(T, f)));
    R ← if g == nil then nil else if Has(g, logarithm) ∧ Has(f, logarithm) then nil
      else Both(Distributed(f, g), Integral(Negated(Distributed(Joined(Derivative(f)), g))))
  end;
  ByParts ← R
end;

comment In X×exp(X)/(X + 1)↑2 it is the denominator that should be integrated;
symbol procedure ByPartsBelow(T); value T; symbol T;
begin
  symbol f, g, rest; integer k, e;
  ByPartsBelow ← nil;
  if Has(T, exponential) ∧ Some(T, k, e, e = -2 × one ∧ kind[k] ≤ bracket) then
  begin
    f ← Over(T, Single(k, -2 × one));
    g ← if Varies(Derivative(Loosened(Single(k, one)))) then nil else Integral(Over(T, f));
    rest ← if g == nil then nil else Joined(Product(Derivative(f), g));
    if ¬(g == nil) ∧ Exponent(rest, k) ≥ 0 then
      ByPartsBelow ← Both(Product(f, g), Integral(Negated(rest)))
  end
end;


comment ---- Powers of sin and cos ----

  A substitution has dealt with an odd power above the line;

symbol procedure OfWaves(T); value T; symbol T;
begin
  integer s, c, m, n, k, e;

  symbol procedure Powers(m, n); value m, n; integer m, n;
    Powers ← Times(Single(s, m × one), Single(c, n × one));

  comment The integral of the power n of one of them, from that of the power n + 2;
  symbol procedure Reduced(n, done, easier); value n, done, easier; integer n; symbol done, easier;
    Reduced ← Both(Scaled(done, 1, n + 1), Integral(Scaled(easier, n + 2, n + 1)));

  OfWaves ← nil;
  if ¬Some(T, k, e, IsWave(k)) ∨ Some(T, k, e, kind[k] = bracket ∧ e < 0) then go to done;
  s ← Lone(Unreduced(sine, Single(x, one))); c ← Partner(s);
  m ← Exponent(T, s) ÷ one; n ← Exponent(T, c) ÷ one;
  if ¬Some(T, k, e, IsWave(k) ∧ e < 0) then OfWaves ← Anew(T, Linearised(T))
  else if T == Powers(m, n) then
    OfWaves ← if m < 0 ∧ n < 0 then Integral(Plus(Powers(m + 2, n), Powers(m, n + 2)))
      else if m > 1 then Integral(Without(sine, T))
      else if n > 1 then Integral(Without(cosine, T))
      else if m < -1 ∧ n = 0 then Reduced(m, Powers(m + 1, 1), Powers(m + 2, 0))
      else if n < -1 ∧ m = 0 then Reduced(n, Negated(Powers(1, n + 1)), Powers(0, n + 2))
      else nil;
done:
end;

comment A term with a sum of sines and cosines below the line. With luck sin↑2 + cos↑2 = 1 cancels
  it, and otherwise it must be a + b×cos(X), or the same with sin(X).
  With r↑2 = a↑2 - b↑2 the usual answer has tan(X/2) in it, and jumps at π. This one does not;
symbol procedure OverWave(T); value T; symbol T;
begin
  symbol a, b, r, wave; integer j, k, e;
  OverWave ← nil;
  if ¬Some(T, k, e, kind[k] = bracket ∧ e < 0 ∧ Whole(e) ∧ ¬Empty(Angles(inside[k])))
  then go to done;
  for j ← sine, cosine do
  begin
    r ← Factored(Without(j, T));
    if IsPlain(r) then begin OverWave ← Anew(T, Expanded(r)); go to done end
  end;
  r ← Linearised(inside[k]);
  if T == Single(k, -one) ∧ ¬(r == inside[k]) then
    begin OverWave ← Integral(Raised(r, -one)); go to done end;
  wave ← Varying(inside[k]); a ← Minus(inside[k], wave);
  if (if Length(wave) = 1 then Some(wave, j, e, IsWave(j) ∧ e = one) else false) then
  begin
    b ← Over(wave, Single(j, one));
    if Varies(b) ∨ ¬(inside[j] == Single(x, one)) then go to done;
    r ← Expanded(Minus(Times(a, a), Times(b, b)));
    if T == Single(k, -one) ∧ Positive(r) ∧ abs(SureSign(a)) = 1 then
    begin
      r ← Scaled(Raised(r, half), SureSign(a), 1);
      OverWave ← Distributed(Raised(r, -one), Plus(Single(x, one),
        Scaled(Applied(arctangent, Ratio(Derivative(wave), Plus(inside[k], r))), 2, 1)))
    end
    else if Exponent(T, k) = -one ∧ Exponent(T, j) > 0 ∧ Whole(Exponent(T, j)) then
      OverWave ← Integral(Distributed(Over(T, wave), Minus(Single(k, one), a)))
  end;
done:
end;


comment ---- Quadratics ----;

comment A term X↑m × Q↑p with a quadratic Q, in which the square is completed first;
symbol procedure OfQuadratic(T); value T; symbol T;
begin
  symbol Q, shift, R; integer k, e, m;
  OfQuadratic ← nil;
  if ¬Some(T, k, e, kind[k] = bracket ∧ Divides(half, e) ∧ ¬Whole(e)) then go to done;
  Q ← Expanded(inside[k]); m ← Exponent(T, x) ÷ one;
  if ¬IsPolynomial(Q) ∨ Highest(Q) ≠ 2 ∨ ¬(T == Times(Single(x, m × one), Single(k, e))) then
    go to done;
  shift ← Shift(Q);
  if Divides(2, m) ∧ (m = 0 ∨ Empty(shift)) then OfQuadratic ← Reduction(Q, m, e)
  else if m > 0 ∧ ¬Empty(shift) then
  begin
    comment X is (X + shift) - shift, and the first part suits a substitution;
    R ← Integral(Expanded(At(T, Minus(Single(x, one), shift))));
    if ¬(R == nil) then OfQuadratic ← ExpandedThroughout(At(R, Plus(Single(x, one), shift)))
  end;
done:
end;

comment Q is a×(X + shift)↑2 + c;
symbol procedure Shift(Q); value Q; symbol Q;
  Shift ← Ratio(Cofactor(Q, x, one), Scaled(Cofactor(Q, x, 2 × one), 2, 1));

comment The integral of y↑m × Q↑p, where Q is a×y↑2 + c, m is even, and p is a multiple of a half.
  Each formula brings m nearer to 0, or p nearer to -1 or -1/2;
symbol procedure Reduction(Q, m, p); value Q, m, p; symbol Q; integer m, p;
begin
  symbol a, c, y; Boolean closed;

  symbol procedure Part(m, p); value m, p; integer m, p;
    Part ← Product(Raised(y, m × one), Raised(Q, p));

  symbol procedure I(m, p); value m, p; integer m, p;
    I ← if Tired then nil
      else if m > 0 then
        Multiplied(Raised(a, -one), Both(I(m - 2, p + one), Multiplied(Negated(c), I(m - 2, p))))
      else if m < 0 then Multiplied(Raised(Scaled(c, m + 1, 1), -one), Both(Part(m + 1, p + one),
        Multiplied(Scaled(a, -(m + 3) × half - p, half), I(m + 2, p))))
      else if p < -one then Multiplied(Raised(Scaled(c, -p - one, half), -one),
        Both(Part(1, p + one), Multiplied(Number(-p - 3 × half, half), I(0, p + one))))
      else if p ≥ 0 then Multiplied(Number(half, p + half),
        Both(Part(1, p), Multiplied(Scaled(c, p, half), I(0, p - one))))
      else if p = -one then OverQuadratic
      else OverRoot;

  symbol procedure OverQuadratic;
  begin
    symbol square, r;
    square ← Ratio(c, a);
    if Assurance(square) > 0 then
    begin
      r ← EitherRoot(square, 2);
      OverQuadratic ← Ratio(Applied(arctangent, Ratio(y, r)), Product(a, r))
    end
    else if Assurance(Negated(square)) > 0 then
    begin
      r ← EitherRoot(Negated(square), 2);
      OverQuadratic ← Ratio(LogOfSize(Ratio(Minus(y, r), Plus(y, r))), Scaled(Product(a, r), 2, 1))
    end
    else OverQuadratic ← nil
  end;

  comment The language has no arcsin. Its form by the half angle has a value even where Q is 0;
  symbol procedure OverRoot;
  begin
    symbol r, root;
    root ← Raised(Q, half);
    if Assurance(a) > 0 then
    begin
      r ← Raised(a, half);
      root ← Plus(Product(r, y), root);
      OverRoot ← Ratio(if Positive(c) then Applied(logarithm, root) else LogOfSize(root), r)
    end
    else if Assurance(Negated(a)) > 0 then
    begin
      r ← Raised(Negated(a), half);
      if closed then root ← Plus(root, Raised(c, half));
      OverRoot ← Ratio(Scaled(Applied(arctangent, Ratio(Product(r, y), root)),
        if closed then 2 else 1, 1), r)
    end
    else OverRoot ← nil
  end;

  a ← Cofactor(Q, x, 2 × one); y ← Plus(Single(x, one), Shift(Q));
  c ← Loosened(Joined(At(Q, Negated(Shift(Q))))); closed ← p > 0;
  Reduction ← if Empty(c) then nil else I(m, p)
end;


comment ---- Partial fractions ----;

comment Long division of polynomials in X, whose coefficients may be fractions in other names;
symbol procedure Divided(A, B, left); value A, B; symbol A, B, left;
begin
  symbol Q, T, leading; integer n, d;
  Q ← []; d ← Highest(B); leading ← Cofactor(B, x, d × one);
  B ← Minus(B, Times(leading, Single(x, d × one)));
  for n ← Highest(A) step -1 until d do
  begin
    T ← Cofactor(A, x, n × one); A ← Minus(A, Times(T, Single(x, n × one)));
    T ← Times(Expanded(Joined(Ratio(T, leading))), Single(x, (n - d) × one));
    Q ← Plus(Q, T); A ← Minus(A, Settled(Times(T, B)))
  end;
  Divided ← Q; left ← ByPowers(A)
end;

symbol procedure Remainder(A, B); value A, B; symbol A, B;
begin symbol left; Divided(Expanded(A), B, left); Remainder ← left end;

comment N/(B↑n × D) is A/B↑n plus a fraction with one B fewer, if B divides N - A×D. So the partial
  fractions are peeled off one by one, and a polynomial remains;
symbol procedure ByPartialFractions(T); value T; symbol T;
begin
  symbol R, N, below, f, A, B, D, conjugate, left; integer k, e, n;
  ByPartialFractions ← nil;
  if ¬Has(T, bracket) ∨ IsPlain(T) ∨ ¬IsRational(T) then go to done;
  T ← Factored(T);
  below ← Those(T, k, e, e < 0 ∧ varies[k]);
  N ← Expanded(Over(T, below)); R ← [];
  if ¬IsPolynomial(N) ∨ Some(below, k, e, ¬IsPolynomial(inside[k]) ∨ Highest(inside[k]) > 2) then
    go to done;
  for f ← elements of Factors(below) do
  begin
    k ← 1 st of f; e ← 2 nd of f;
    B ← Loosened(Single(k, one));
    below ← Over(below, Single(k, e)); D ← Expanded(TermPower(below, -1));
    comment To divide by D modulo a quadratic, multiply by its value at the other root;
    conjugate ← if Highest(B) = 1 then unity
      else At(Remainder(D, B), Minus(Scaled(Shift(B), -2, 1), Single(x, one)));
    for n ← -e ÷ one step -1 until 1 do
    begin
      A ← Remainder(Times(D, conjugate), B);
      if Empty(A) ∨ Varies(A) ∨ Tired then go to done;
      A ← ByPowers(Ratio(Remainder(Times(N, conjugate), B), A));
      N ← Divided(Minus(N, Expanded(Settled(Times(A, D)))), B, left);
      R ← Both(R, OfFraction(A, B, n))
    end
  end;
  ByPartialFractions ← Both(R, Integral(N));
done:
end;

Boolean procedure IsRational(S); value S; symbol S;
begin
  integer k, e;
  IsRational ← ¬Some(S, k, e,
    varies[k] ∧ (¬Whole(e) ∨ (if kind[k] = bracket then ¬IsRational(inside[k]) else k ≠ x)))
end;

comment A/B↑n, where A is a multiple of the derivative of B, and for a quadratic B something over;
symbol procedure OfFraction(A, B, n); value A, B, n; symbol A, B; integer n;
begin
  symbol multiple, left;
  multiple ← Divided(A, Derivative(B), left);
  OfFraction ← Both(
    Multiplied(Loosened(Joined(multiple)),
      if n = 1 then LogOfSize(B) else Scaled(Raised(B, (1 - n) × one), 1, 1 - n)),
    Multiplied(Loosened(Joined(left)), Reduction(B, 0, -n × one)))
end;


form procedure Integrate(F, X); value F, X; form F, X;
  comment A formula whose derivative with respect to X is F. If none is found, the call is given
    back postponed. Example: Integrate(X×exp(X), X);
begin
  symbol S, R; integer k;
  Start("Integrate", X, 30000);
  S ← Given(F); R ← nil; pending ← [];
  comment The methods take no account of steps, nor of what is postponed;
  for k ← 1 step 1 until kernels do if varies[k] ∧ kind[k] ≥ signum then go to done;
  R ← Integral(S);
  if R == nil ∧ ¬Tired then R ← Anew(S, Loosened(Simple(S)));
done:
  if R == nil ∨ undefined then Integrate ← Integrate.(F, X)
  else
  begin
    patience ← effort + 15000;
    Integrate ← Written(Simple(Varying(R)))
  end
end;
