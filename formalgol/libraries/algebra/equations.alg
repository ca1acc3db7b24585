comment EQUATIONS: polynomials in the name X, and their roots.;

Boolean procedure IsPolynomial(S); value S; symbol S;
begin
  integer k, e;
  IsPolynomial ← ¬Some(S, k, e, varies[k] ∧ (k ≠ x ∨ e < 0 ∨ ¬Whole(e)))
end;

integer procedure Highest(P); value P; symbol P; Highest ← Extreme(P, x, 1) ÷ one;

comment S with X to the front of it: multiplied out, but with each coefficient in lowest terms, so
  that one which is zero is seen to be;
symbol procedure ByPowers(S); value S; symbol S;
begin
  symbol R, C, monomial;
  S ← Expanded(S); R ← [];
  for monomial ← Single(x, Extreme(S, x, 1)) while ¬Empty(S) do
  begin
    C ← Cofactor(S, x, Exponent(monomial, x));
    S ← Minus(S, Times(C, monomial));
    R ← Plus(R, Times(Expanded(Joined(C)), monomial))
  end;
  ByPowers ← R
end;

symbol procedure Polynomial(who, F, X); value who, F, X; symbol who; form F, X;
begin
  symbol S;
  Start(who, X, maxint);
  S ← Expanded(Given(F));
  if ¬IsPolynomial(S) then S ← Expanded(Joined(Simple(S)));
  RequireValue(F);
  if ¬IsPolynomial(S) then Refuse(who, " needs a polynomial in ", X, ", but ", F, " is not one.");
  Polynomial ← ByPowers(S)
end;

integer procedure Degree(F, X); value F, X; form F, X;
  comment The highest power of X in the polynomial F. Example: Degree((X + 1)↑3 - X↑3, X);
  Degree ← Highest(Polynomial("Degree", F, X));

form procedure Coefficient(F, X, n); value F, X, n; form F, X; integer n;
  comment What multiplies X↑n in the polynomial F. Example: Coefficient((X + 1)↑3, X, 2);
begin
  symbol P;
  P ← Polynomial("Coefficient", F, X);
  Coefficient ← Written(Simple(Cofactor(P, x, n × one)))
end;


comment ---- Roots ----;

comment The sign of S if that is beyond doubt, and otherwise 2;
integer procedure SureSign(S); value S; symbol S;
  SureSign ← if IsConstant(S) then SignOf(S)
    else if Positive(S) then 1 else if Positive(Negated(S)) then -1 else 2;

comment The list of the real values of which S is the power n;
symbol procedure RootsOf(S, n); value S, n; symbol S; integer n;
begin
  symbol R;
  if n = 1 then RootsOf ← [[S]]
  else if SureSign(S) = 0 then RootsOf ← [[]]
  else if SureSign(S) = -1 then
    RootsOf ← if Divides(2, n) then [] else [[Negated(Power(Negated(S), Number(1, n)))]]
  else if Divides(2, n) then
    begin R ← EitherRoot(S, n); RootsOf ← [[Negated(R)], [R]] end
  else if Assurance(S) > 0 then RootsOf ← [[Power(S, Number(1, n))]]
  else RootsOf ← [[Product(Applied(signum, S), Power(Applied(modulus, S), Number(1, n)))]]
end;

comment An even root of S, for where its sign does not matter: of A↑2×B it is A×sqrt(B);
symbol procedure EitherRoot(S, n); value S, n; symbol S; integer n;
begin
  symbol T, f, outside; integer e;
  T ← Factored(S); outside ← unity;
  if Length(T) = 1 then for f ← elements of Factors(T) do
  begin
    e ← 2 nd of f;
    if Divides(n × one, e) then outside ← Times(outside, Single(1 st of f, e ÷ n))
  end;
  T ← Over(T, TermPower(outside, n));
  if ¬IsNumber(T) ∧ Assurance(Negated(T)) = 0 then T ← Shorter(Loosened(T), Expanded(T));
  EitherRoot ← if Positive(Negated(T)) then Power(S, Number(1, n))
    else Product(Loosened(outside), Power(T, Number(1, n)))
end;

comment The list of the real zeros of S, or nil if they cannot all be found. S has been factored,
  so a polynomial that is left can be solved only if it is linear or quadratic in a power of X;
symbol procedure Zeros(S); value S; symbol S;
begin
  symbol a, b, c, r, values, L; integer n, k;
  S ← ByPowers(S); n ← Highest(S); k ← Lone(S);
  a ← Cofactor(S, x, n × one); c ← Cofactor(S, x, 0);
  b ← if Divides(2, n) then Cofactor(S, x, n × half) else [];
  if Positive(S) ∨ Positive(Negated(S)) ∨ ¬Varies(S) then Zeros ← []
  else if ¬IsPolynomial(S) then
    Zeros ← if (if k = 0 then false else kind[k] = modulus) then AllZeros(inside[k]) else nil
  else if Length(S) > Length([a, b, c]) then Zeros ← nil
  else if Empty(b) then Zeros ← RootsOf(Negated(Ratio(c, a)), n)
  else
  begin
    L ← [];
    for r ← elements of RootsOf(Expanded(Minus(Times(b, b), Scaled(Times(a, c), 4, 1))), 2) do
      L ← [L, RootsOf(Ratio(Minus(r, b), Scaled(a, 2, 1)), n ÷ 2)];
    Zeros ← L
  end
end;

comment A product is zero where one of the factors above the line is;
symbol procedure AllZeros(S); value S; symbol S;
begin
  symbol f, L, more; integer k, e;
  L ← [];
  for f ← elements of Factors(Factored(S)) do
  begin
    k ← 1 st of f; e ← 2 nd of f;
    if e > 0 ∧ varies[k] then
    begin
      more ← if kind[k] = bracket ∧ rooted[k] then Unrooted(k) else Zeros(Loosened(Single(k, one)));
      if more == nil then
        Refuse("Solve cannot find where ", shape[k], " is zero. It solves linear and quadratic ",
          "equations, and those that Factor splits into them.");
      L ← [L, more]
    end
  end;
  AllZeros ← L
end;

comment Factored leaves whole what stands under a root;
symbol procedure Unrooted(k); value k; integer k;
begin rooted[k] ← false; Unrooted ← AllZeros(inside[k]); rooted[k] ← true end;

comment The list L with the root r in its place, from the least to the greatest, unless it is there;
symbol procedure WithRoot(L, r); value L, r; symbol L, r;
begin
  integer i, order;
  for i ← 1 step 1 until Length(L) do
  begin
    order ← SureSign(Joined(Minus(r, i th of L)));
    if order = 0 then go to done;
    if order = -1 then begin insert [[r]] before i th of L; go to done end
  end;
  L ← [L, [r]];
done:
  WithRoot ← L
end;

symbol procedure Solve(E, X); value E, X; form E, X;
  comment The list of the real solutions for X of the equation E, or of E = 0.
    Example: Solve(X↑2 = X + 1, X);
begin
  form A, B; symbol S, r, roots, L;
  Start("Solve", X, maxint);
  if E == (A:any = B:any) then E ← A - B
  else if IsLogical(E) then Refuse("Solve needs an equation, such as X↑2 = 2, not ", E, ".");
  S ← Joined(SimpleWithin(Given(E)));
  if Empty(if Varies(S) then Simple(S) else S) then
    Refuse("Every ", X, " for which the equation has a meaning solves it.");
  RequireValue(E);
  roots ← L ← [];
  for r ← elements of AllZeros(S) do
  begin
    comment Cancelling and clearing fractions may bring in a root at which E has no value;
    undefined ← false;
    Joined(Read(subs (X) E (Written(r))));
    if ¬undefined then roots ← WithRoot(roots, r)
  end;
  for r ← elements of roots do L ← [L, Written(Shorter(Enclosed(r), Simple(r)))];
  Solve ← L
end;
