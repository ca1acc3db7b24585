comment READING: from a formula to a sum, with all the identities that always hold.

  One rule governs the library: wherever the input has a value, the result has the same one. So
  X/X may become 1, but sqrt(X↑2) is abs(X), and ln(X×Y) stays whole, since X and Y may both be
  negative. An operation that has no value anywhere sets the flag "undefined".;

comment Names that stand in for parts of a formula. What w stands for is never negative;
form array standin[1:3];
form u, v, w; u ← standin[1]; v ← standin[3]; w ← standin[2];

comment The standard functions, in the order of their kinds;
symbol function, applied; integer which;
function ← /[operator: exp, sin, cos, ln, arctan, abs, sign, entier][index: which];

comment The function of the kind c, applied to F;
form procedure Call(c, F); value c, F; integer c; form F;
begin applied ← (c + 1 - exponential) th of operator(.function); Call ← |<applied>| F end;

symbol procedure Read(F); value F; form F;
begin
  form A, B; integer c;
  Spend(2);
  if F == A:any × B:any then Read ← Product(Read(A), Read(B))
  else if F == A:any + B:any then Read ← Plus(Read(A), Read(B))
  else if F == A:any - B:any then Read ← Minus(Read(A), Read(B))
  else if F == A:any / B:any then Read ← Ratio(Read(A), Read(B))
  else if F == A:any ↑ B:any then Read ← Power(Read(A), Read(B))
  else if F == -A:any then Read ← Negated(Read(A))
  else if F == +A:any then Read ← Read(A)
  else if F == sqrt(A:any) then Read ← Raised(Read(A), half)
  else if F == integer then Read ← Number(F, 1)
  else if F == real then Read ← Recognised(F)
  else if F == |function| A:any then
    begin c ← which + exponential - 1; Read ← Applied(c, Read(A)) end
  else if IsName(F) then Read ← Single(Kernel(F, name, [], []), one)
  else if IsLogical(F) then Refuse(caller, " needs an arithmetic formula, not ", F, ".")
  else Read ← Single(Kernel(F, opaque, [], []), one)
end;

comment A name, which may be that of an element of an array, is what subs can replace;
Boolean procedure IsName(F); value F; form F;
  IsName ← if F == form then (subs (F) F (0)) == 0 else false;

symbol logical; logical ← /[operator: ≠, =, <, ≤, >, ≥, ∧, ∨, ⊃, ≡];

Boolean procedure IsLogical(F); value F; form F;
  IsLogical ← F == Boolean ∨ F == (any |logical| any) ∨ F == (¬any);

symbol procedure NoValue; begin undefined ← true; NoValue ← [] end;


comment ---- Reals ----

  The language computes 1/3, sqrt(2) and ln(2) before the library sees them. It knows them again;

symbol procedure Recognised(r); value r; real r;
begin
  symbol S;
  S ← Fraction(r, 10↑11);
  if S == nil ∧ abs(r) > 1⏨-4 ∧ abs(r) < 1⏨4 then
  begin
    S ← Fraction(r × r, 10↑6);
    if ¬Empty(S) then S ← Scaled(Raised(S, half), sign(r), 1)
    else if abs(r) < 7 ∧ abs(r) > 0.01 then
    begin
      S ← Fraction(exp(r), 10↑4);
      if ¬Empty(S) then S ← Applied(logarithm, S)
    end
  end;
  Recognised ← if S == nil then Inexact(r) else S
end;

comment The fraction p/q that r is within rounding of, with p×q up to a limit, or nil. It is found
  by the continued fraction of r;
symbol procedure Fraction(r, limit); value r, limit; real r; integer limit;
begin
  integer n, p, q, p0, q0, next; real rest;
  p ← q0 ← 1; q ← p0 ← 0; rest ← abs(r);
more:
  n ← entier(rest);
  next ← n × p + p0; p0 ← p; p ← next;
  next ← n × q + q0; q0 ← q; q ← next;
  if p × q > limit then Fraction ← nil
  else if abs(p / q - abs(r)) ≤ 1⏨-15 × abs(r) then Fraction ← Number(sign(r) × p, q)
  else if rest - n < 1⏨-13 then Fraction ← nil
  else begin rest ← 1 / (rest - n); go to more end
end;


comment ---- Signs ----;

comment 2 if S is surely positive, 1 if it is surely not negative, and 0 if there is no telling;
integer procedure Assurance(S); value S; symbol S;
begin
  symbol T, f; integer least, most, level, j;
  least ← 2; most ← 1;
  for T ← elements of S do if least > 0 then
  begin
    level ← if Top([[T]]) > 0 then 2 else 0;
    for f ← elements of 3 rd of T do if level > 0 then
      begin j ← FactorAssurance(1 st of f, 2 nd of f); if j < level then level ← j end;
    if level < least then least ← level;
    if level > most then most ← level
  end;
  Assurance ← if least > 0 then most
    else if IsNumber(S) then 0
    else if IsConstant(S) then (if SignOf(S) > 0 then 2 else 0)
    else if IsDefinite(S) then 2 else 0
end;

integer procedure FactorAssurance(k, e); value k, e; integer k, e;
begin
  integer level;
  level ← if kind[k] = exponential ∨ kind[k] ≥ prime then 2
    else if kind[k] = power then Assurance(base[k])
    else if kind[k] = bracket then Assurance(inside[k])
    else if group[k] = constant then (if Worth(Single(k, one)) > 1⏨-12 then 2 else 0)
    else if kind[k] = modulus ∨ shape[k] == w then 1 else 0;
  if level = 0 ∧ (¬Whole(e) ∨ Divides(2 × one, e)) then level ← 1;
  FactorAssurance ← if level = 1 ∧ e < 0 then 2 else level
end;

Boolean procedure Positive(S); value S; symbol S; Positive ← Assurance(S) = 2;

comment Whether S is a×K↑2 + b×K + c with a positive and b↑2 < 4×a×c;
Boolean procedure IsDefinite(S); value S; symbol S;
begin
  integer a, b, c, d, e, f; symbol M, N;
  IsDefinite ← false;
  if S == [[a:integer, d:integer, M:sublist], [b:integer, e:integer, N:sublist],
           [c:integer, f:integer, []]]
  then IsDefinite ← M == Merged(N, N) ∧ a > 0 ∧ b↑2 × d × f < 4 × a × c × e↑2
end;

comment The sign of a constant sum. It counts as 0 if its terms cancel to within rounding;
integer procedure SignOf(S); value S; symbol S;
if IsNumber(S) then SignOf ← sign(Top(S))
else
begin
  symbol T; real size;
  size ← 0;
  for T ← elements of S do size ← size + abs(Worth([[T]]));
  SignOf ← if abs(Worth(S)) ≤ 1⏨-14 × size then 0 else sign(Worth(S))
end;


comment ---- Products and powers, which leave brackets closed ----;

symbol procedure Product(A, B); value A, B; symbol A, B;
  Product ← if IsNumber(A) ∨ IsNumber(B) then Times(A, B)
    else Loosened(Settled(Times(Bracketed(A), Bracketed(B))));

symbol procedure Ratio(A, B); value A, B; symbol A, B; Ratio ← Product(A, Raised(B, -one));

integer procedure Bracket(S); value S; symbol S; Bracket ← Kernel(Written(S), bracket, S, []);

comment S as one term. 2×X - 2 and 1 - X must share a kernel, or they would never cancel. The way
  round that was met first is kept, unless the other stands under a root;
symbol procedure Bracketed(S); value S; symbol S;
if Length(S) ≤ 1 then Bracketed ← S
else if (if approximate then Length(Rounded(S)) ≤ 1 else false) then Bracketed ← Rounded(S)
else
begin
  symbol c; integer j, k;
  c ← if Top(S) < 0 ∧ Top(last 1 of S) < 0 then Negated(Content(S)) else Content(S);
  S ← Over(S, c);
  j ← Known(Written(Negated(S)));
  k ← if j = 0 then Bracket(S) else Known(Written(S));
  Bracketed ← if (if j = 0 ∨ k = 0 then k = 0 else ¬rooted[k] ∧ (rooted[j] ∨ j < k))
    then Times(Negated(c), Single(j, one)) else Times(c, Single(k, one))
end;

comment A number times a bracket is opened, so that its terms can meet their like;
symbol procedure Loosened(S); value S; symbol S;
begin
  integer k;
  k ← Lone(S);
  Loosened ← if (if k = 0 then false else kind[k] = bracket ∧ Exponent(S, k) = one)
    then Scaled(inside[k], Top(S), Bottom(S)) else S
end;

comment S to the power e, which is an exponent as factors have it;
symbol procedure Raised(S, e); value S, e; symbol S; integer e;
  Raised ← if e = one then S
    else if (if Length(S) > 1 ∧ IsConstant(S) then (if Positive(S) then false else SignOf(S) = 0)
             else Empty(S))
      then (if e > 0 then [] else NoValue)
    else if Whole(e) then Loosened(Settled(TermPower(Bracketed(S), e ÷ one)))
    else if Positive(Negated(S)) then NoValue
    else Loosened(Settled(Times(RootOfNumber(Content(S), e), Root(Over(S, Content(S)), e))));

symbol procedure RootOfNumber(c, e); value c, e; symbol c; integer e;
begin
  symbol R, f; integer side;
  R ← unity;
  for side ← 1, -1 do for f ← elements of Primes(if side = 1 then Top(c) else Bottom(c)) do
    R ← Times(R, Single(Kernel(1 st of f, prime, [], []), side × e × 2 nd of f));
  RootOfNumber ← R
end;

comment A factor may leave a root only if that cannot change the sign of what stays behind:
  sqrt(X×Y↑2) has a value at Y = 0 even where sqrt(X) has none;
symbol procedure Root(S, e); value S, e; symbol S; integer e;
begin
  symbol R, f, free; integer k, d, needed;
  R ← unity;
  if Length(S) = 1 then
  begin
    needed ← if Top(S) > 0 ∧ ¬Some(S, k, d, FactorAssurance(k, d) = 0) then 1 else 2;
    free ← Those(S, k, d, FactorAssurance(k, d) ≥ needed ∧ Divides(one, d × e));
    for f ← elements of Factors(free) do
    begin
      k ← 1 st of f; d ← 2 nd of f;
      R ← Product(R, if Whole(d) ∧ FactorAssurance(k, one) = 0
        then Raised(Applied(modulus, Loosened(Single(k, one))), d × e ÷ one)
        else Rooted(k, d × e ÷ one))
    end;
    S ← Loosened(Over(S, free))
  end;
  k ← Lone(S); d ← Exponent(S, k);
  Root ← if S == unity then R
    else Product(R, if k > 0 ∧ Top(S) = 1 ∧ Divides(2 × one, d - one)
      then Rooted(k, d ÷ one × e) else Rooted(Bracket(S), e))
end;

symbol procedure Rooted(k, e); value k, e; integer k, e;
begin if ¬Whole(e) then rooted[k] ← true; Rooted ← Single(k, e) end;

comment B to the power E, where both are sums;
symbol procedure Power(B, E); value B, E; symbol B, E;
begin
  integer k, e;
  k ← Lone(B);
  if IsNumber(E) ∧ Divides(Bottom(E), one) then Power ← Raised(B, Top(E) × one ÷ Bottom(E))
  else if B == unity then Power ← B
  else if (if k = 0 then false else kind[k] = exponential ∧ Top(B) = Bottom(B)) then
    Power ← Applied(exponential, Product(Scaled(inside[k], Exponent(B, k), one), E))
  else if IsNumber(B) ∧ Top(B) > 0 ∧ E == [sublist, $, [e:integer, 1, []]] ∧ abs(e) < 5 then
    Power ← Times(TermPower(B, e), Power(B, all before last of E))
  else if Empty(B) ∧ IsConstant(E) then Power ← if Positive(E) then [] else NoValue
  else
  begin
    e ← if Positive(B) then Multiple(E) else one;
    E ← Scaled(E, one, e);
    Power ← Single(Kernel(Written(B) ↑ Written(E), power, E, B), e)
  end
end;

comment exp(2×X) is kept as exp(X) to the power 2. This gives that exponent;
integer procedure Multiple(E); value E; symbol E;
begin
  symbol c;
  c ← Content(E);
  Multiple ← if Divides(Bottom(c), one) then sign(Top(E)) × Top(c) × one ÷ Bottom(c) else one
end;

comment S, in which the factors of each term have been combined as far as their meanings allow;
symbol procedure Settled(S); value S; symbol S;
begin
  symbol T, f, kept, changed, R; integer c;
  kept ← changed ← [];
  for T ← elements of S do
  begin
    for f ← elements of 3 rd of T do
    begin
      c ← kind[1 st of f];
      R ← if c = name ∨ c ≥ sine ∧ c < modulus then nil else Combined([[T]], 1 st of f, 2 nd of f);
      if ¬(R == nil) then begin changed ← Plus(changed, Settled(R)); go to next end
    end;
    kept ← [kept, [T]];
  next:
  end;
  Settled ← Plus(kept, changed)
end;

comment What the term S becomes on account of its factor [k, e], or nil if it stays;
symbol procedure Combined(S, k, e); value S, k, e; symbol S; integer k, e;
begin
  integer j, d, n;

  procedure Exchange(old, new); value old, new; symbol old, new;
    Combined ← Times(Over(S, old), Bracketed(new));

  Combined ← nil;
  if kind[k] = prime ∧ (e < 0 ∨ e ≥ one) then
  begin
    n ← (if e < 0 then e + 1 - one else e) ÷ one;
    Exchange(Single(k, n × one), TermPower(Number(shape[k], 1), n))
  end
  else if kind[k] = bracket ∧ Whole(e) ∧ Length(inside[k]) = 1
    ∨ kind[k] = modulus ∧ Divides(2 × one, e) then Exchange(Single(k, e), Raised(inside[k], e))
  else if kind[k] = signum ∧ Whole(e) then
  begin
    if Some(S, j, d, if kind[j] = modulus ∧ Whole(d) then inside[j] == inside[k] else false) then
      Exchange(Times(Single(k, one), Single(j, one)), inside[k])
    else if abs(e) > one ∧ Exponent(S, Lone(Bracketed(inside[k]))) ≠ 0 then
      Exchange(Single(k, e ÷ (2 × one) × 2 × one), unity)
  end
  else if kind[k] = exponential then
  begin
    if Some(S, j, d, j ≠ k ∧ kind[j] = exponential) then
      Exchange(Times(Single(k, e), Single(j, d)),
        Applied(exponential, Plus(Height(k, e), Height(j, d))))
  end
  else if kind[k] = power then
  begin
    if Some(S, j, d, if j = k then false else SharesBase(k, e, j, d)) then
      Exchange(Times(Single(k, e), Single(j, d)), Power(base[k], Plus(Height(k, e), Height(j, d))))
  end
end;

comment The exponent of a factor as it is written;
symbol procedure Height(k, e); value k, e; integer k, e;
  Height ← Scaled(if kind[k] = power ∨ kind[k] = exponential then inside[k] else unity, e, one);

comment sqrt(X↑N) is not X↑(N/2), as X = -1 and N = 2 show;
Boolean procedure SharesBase(k, e, j, d); value k, e, j, d; integer k, e, j, d;
  SharesBase ← if base[k] == (if kind[j] = power then base[j] else Loosened(Single(j, one)))
    then Whole(e) ∧ (Whole(d) ∨ kind[j] ≠ power) ∨ Positive(base[k]) else false;


comment ---- Functions ----;

form A, B; symbol identities; integer rewritten;
identities ← /[index: rewritten];
identities ← [[
  sin(-A:any) .→ -sin(.A),          cos(-A:any) .→ cos(.A),
  arctan(-A:any) .→ -arctan(.A),    abs(-A:any) .→ abs(.A),     sign(-A:any) .→ -sign(.A),
  exp(ln(A:any)) .→ .A,             ln(exp(A:any)) .→ .A,
  sin(arctan(A:any)) .→ .A / sqrt(1 + .A↑2),
  cos(arctan(A:any)) .→ 1 / sqrt(1 + .A↑2),
  sign(sign(A:any)) .→ sign(.A),    entier(entier(A:any)) .→ entier(.A)]];

comment A schema evaluates what it builds, which would turn sqrt(2) into 1.414. So it is applied
  to an outline in the names u and v, and the sums A and B take their places afterwards;
symbol procedure Filled(outline, A, B); value outline, A, B; form outline; symbol A, B;
  Filled ← Read(subs (u, v) outline (Written(A), Written(B)));

comment The function of the kind c, applied to the sum S;
symbol procedure Applied(c, S); value c, S; integer c; symbol S;
begin
  form F; symbol part; integer k; real r;
  k ← Lone(S); rewritten ← 0;
  if Top(S) < 0 ∧ c ≠ exponential then begin F ← Call(c, -u) ↓ identities; part ← Negated(S) end
  else if (if k = 0 then false else kind[k] ≥ exponential ∧ kind[k] ≤ floor) then
  begin
    if S == Single(k, one) then
      begin F ← Call(c, Call(kind[k], u)) ↓ identities; part ← inside[k] end
  end;
  if rewritten > 0 then Applied ← Filled(F, part, [])
  else if (if c = logarithm then Assurance(Negated(S)) > 0 else false) then Applied ← NoValue
  else if Empty(S) then Applied ← Number(eval Call(c, 0), 1)
  else if Has(S, inexact) ∧ IsConstant(S) then
  begin
    r ← eval Call(c, Worth(S));
    comment The sine of what was meant for π is meant for 0;
    Applied ← if (c = sine ∨ c = cosine) ∧ abs(r) < 1⏨-15 × abs(Worth(S)) then [] else Recognised(r)
  end
  else if c = exponential then Applied ← Exponential(S)
  else if c = logarithm then Applied ← Logarithm(S)
  else if c = modulus then Applied ← Modulus(S)
  else if c = floor ∧ IsNumber(S) then
    Applied ← Number((if Top(S) < 0 then Top(S) + 1 - Bottom(S) else Top(S)) ÷ Bottom(S), 1)
  else if c = signum then Applied ←
    if Positive(S) then unity else Unreduced(c, Over(S, Content(S)))
  else Applied ← Unreduced(c, S)
end;

symbol procedure Unreduced(c, S); value c, S; integer c; symbol S;
  Unreduced ← Single(Kernel(Call(c, Written(S)), c, S, []), one);

comment exp(2×ln(X) + Y) is X↑2 × exp(Y);
symbol procedure Exponential(S); value S; symbol S;
begin
  symbol T, R, rest; integer k;
  R ← unity; rest ← [];
  for T ← elements of S do
  begin
    k ← Lone([[T]]);
    if (if k = 0 then false else kind[k] = logarithm ∧ Exponent([[T]], k) = one)
    then R ← Product(R, Power(inside[k], Number(1 st of T, 2 nd of T)))
    else rest ← [rest, [T]]
  end;
  Exponential ← if Empty(rest) then R else Product(R,
    Single(Lone(Unreduced(exponential, Scaled(rest, one, Multiple(rest)))), Multiple(rest)))
end;

comment ln(X↑3) is 3×ln(X), but ln(X↑2) has a value where ln(X) has none;
symbol procedure Logarithm(S); value S; symbol S;
begin
  integer k, e; symbol L;
  k ← Lone(S); e ← Exponent(S, k);
  L ← if IsNumber(S) ∧ Bottom(S) = 1 then Primes(Top(S)) else [];
  if S == unity then Logarithm ← []
  else if IsNumber(S) ∧ Top(S) = 1 then Logarithm ← Negated(Logarithm(Number(Bottom(S), 1)))
  else if L == [[k:integer, e:integer]] then
    Logarithm ← Scaled(Unreduced(logarithm, Number(k, 1)), e, 1)
  else if (if Length(S) > 1 then false else Some(S, k, e,
      if kind[k] = power then Positive(base[k]) else kind[k] = exponential)) then
    Logarithm ← Plus(Applied(logarithm, Loosened(Over(S, Single(k, e)))),
      Product(Height(k, e), if kind[k] = power then Applied(logarithm, base[k]) else unity))
  else if (if Lone(S) = 0 ∨ Top(S) ≠ Bottom(S) ∨ e = one then false
           else ¬Divides(2 × one, e) ∨ FactorAssurance(k, one) > 0) then
    Logarithm ← Scaled(Applied(logarithm,
      if kind[k] = prime then Number(shape[k], 1) else Loosened(Single(k, one))), e, one)
  else Logarithm ← Unreduced(logarithm, S)
end;

symbol procedure Modulus(S); value S; symbol S;
if Assurance(S) > 0 then Modulus ← S
else if Assurance(Negated(S)) > 0 then Modulus ← Negated(S)
else if Length(S) > 1 then Modulus ← Unreduced(modulus, S)
else
begin
  symbol free; integer k, e;
  free ← Times(Content(S), Those(S, k, e, FactorAssurance(k, e) > 0));
  Modulus ← if free == unity then Unreduced(modulus, S)
    else Product(free, Applied(modulus, Loosened(Over(S, free))))
end;


comment ---- Going through a sum ----;

comment S, with Image(k, e) in place of each factor [k, e];
symbol procedure Mapped(S, Image); value S; symbol S; symbol procedure Image;
begin
  symbol R, T, P, f;
  R ← [];
  for T ← elements of S do
  begin
    P ← unity;
    for f ← elements of 3 rd of T do P ← Product(P, Image(1 st of f, 2 nd of f));
    R ← Plus(R, Scaled(P, 1 st of T, 2 nd of T))
  end;
  Mapped ← R
end;

comment The factor [k, e], with Change done to the sums inside it;
symbol procedure Rebuilt(k, e, Change); value k, e; integer k, e; symbol procedure Change;
if kind[k] = name ∨ kind[k] ≥ opaque then Rebuilt ← Single(k, e)
else
begin
  symbol S;
  S ← Change(inside[k]);
  Rebuilt ← if kind[k] = power then Raised(Power(Change(base[k]), S), e)
    else if S == inside[k] then Loosened(Single(k, e))
    else Raised(if kind[k] = bracket then S else Applied(kind[k], S), e)
end;


comment ---- The start and the end of every call ----;

procedure Start(who, variable, allowed); value who, variable, allowed;
  symbol who; form variable; integer allowed;
begin
  caller ← who; X ← variable; patience ← allowed;
  Eradl(numbers); kernels ← effort ← 0; undefined ← approximate ← false;
  if ¬IsName(X) then Refuse(who, " works with respect to a name, not ", X,
    ". If the variable X has been given a value, write .X for its name.");
  x ← Kernel(X, name, [], [])
end;

procedure RequireValue(F); value F; form F;
  if undefined then Refuse(F, " has no value: it divides by zero, or takes a root or a logarithm ",
    "that is not real.");

symbol procedure Given(F); value F; form F; begin Given ← Read(F); RequireValue(F) end;
