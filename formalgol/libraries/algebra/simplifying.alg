comment SIMPLIFYING: no one form is always the simplest. Several are tried, and the shortest wins.;

integer procedure Width(S); value S; symbol S;
begin
  integer n;
  n ← Length(Spelling(Written(S), 20000)); Spend(n ÷ 10);
  Width ← n
end;

symbol procedure Shorter(A, B); value A, B; symbol A, B;
  Shorter ← if A == B then A else if Width(B) < Width(A) then B else A;

symbol procedure Simple(S); value S; symbol S;
begin
  symbol best, T, R; integer k, e, c;
  best ← S ← SimpleWithin(S);
  if Tired ∨ ¬Some(S, k, e, kind[k] ≠ name ∧ group[k] ≠ constant ∨ kind[k] = bracket
                            ∨ Length(S) > 1 ∧ (e < 0 ∨ kind[k] ≠ name ∧ kind[k] < prime))
  then go to done;
  R ← Compact(S);
  comment To be rid of the denominator is worth some length;
  if IsPlain(R) ∧ ¬IsPlain(S) ∧ Width(R) < 3 × Width(S) then best ← S ← Loosened(R);
  best ← Shorter(Shorter(best, Polished(Expanded(S))), R);
  if Length(R) = 1 then best ← Shorter(best, Polished(Expanded(R)));
  if Length(S) > 1 ∧ Has(S, bracket) then
  begin
    R ← [];
    for T ← elements of S do R ← Plus(R, Loosened(Shorter([[T]], Compact([[T]]))));
    best ← Shorter(best, R)
  end;
  if Has(best, bracket) then for c ← sine, cosine do
    if Some(best, k, e, kind[k] = c ∧ e ≥ 2 × one) then
      best ← Shorter(best, Compact(Without(c, best)));
  if Length(Angles(best)) > 1 then best ← Shorter(best, Compact(InSingleAngles(best)));
done:
  Simple ← best
end;

comment Simplifies the arguments of functions and roots, and leaves the rest as it is;
symbol procedure SimpleWithin(S); value S; symbol S;
begin
  integer k, e;
  SimpleWithin ← if Some(S, k, e, kind[k] ≠ name) then Mapped(S, SimpleFactor) else S
end;

symbol procedure SimpleFactor(k, e); value k, e; integer k, e;
  SimpleFactor ← if kind[k] = name ∨ kind[k] ≥ opaque then Single(k, e)
    else Raised(Noted(k, "simple", if kind[k] = bracket ∧ ¬rooted[k]
      then Rebuilt(k, one, SimpleWithin) else Rebuilt(k, one, SimpleArgument)), e);

symbol procedure SimpleArgument(S); value S; symbol S;
begin
  symbol R; integer k, e;
  S ← Loosened(Simple(S));
  comment A perfect square is worth finding, since it may stand under a root;
  R ← if Length(S) > 2 ∧ Length(S) < 10 then Split(S) else S;
  SimpleArgument ← if Some(R, k, e, ¬Divides(2 × one, e)) then S else Shorter(S, R)
end;

comment S as one fraction, in factors where they are shorter than their product;
symbol procedure Compact(S); value S; symbol S;
begin
  symbol f, alike; integer k, e, d;
  S ← Factored(S);
  for f ← elements of Factors(S) do
  begin
    d ← 2 nd of f;
    alike ← Those(S, k, e, kind[k] = bracket ∧ e = d ∧ Whole(e));
    if Length(Factors(alike)) > 1 then
      S ← Shorter(S, Times(Over(S, alike), TermPower(Bracketed(Expanded(Bases(alike))), d ÷ one)))
  end;
  for f ← elements of Factors(S) do
  begin
    k ← 1 st of f;
    if kind[k] = bracket ∧ ¬rooted[k] ∧ Whole(2 nd of f) then
      S ← Shorter(S, Settled(Exchanged(S, k, Bracketed(Polished(inside[k])))))
  end;
  Compact ← S
end;

comment The product of the kernels of the term S;
symbol procedure Bases(S); value S; symbol S;
begin
  symbol R; integer k;
  R ← unity;
  for k ← elements of KernelsOf(S) do R ← Times(R, Single(k, one));
  Bases ← R
end;

comment The shortest way to write a sum that has been multiplied out;
symbol procedure Polished(S); value S; symbol S;
begin
  symbol best; integer k, e;
  best ← S ← Pythagorean(S);
  if Some(S, k, e, kind[k] ≠ name) ∧ Length(S) < 100 ∧ ¬Tired then
  begin
    best ← Shorter(best, Collected(S));
    if Has(S, sine) ∨ Has(S, cosine) then
    begin
      symbol R;
      R ← Linearised(S);
      if Length(R) ≤ Length(S) ∧ ¬(R == S) then best ← Shorter(Shorter(best, R), Collected(R))
    end;
    if Has(S, logarithm) then best ← Shorter(best, OneLogarithm(S))
  end;
  Polished ← best
end;

comment Gathers the terms that have the same functions in them: X×sin(X) + sin(X) + 1 becomes
  (X + 1)×sin(X) + 1;
symbol procedure Collected(S); value S; symbol S;
if Length(S) < 3 then Collected ← S
else
begin
  symbol T, shared, like, others; integer k, e;
  shared ← Those(S, k, e, group[k] = compound); like ← others ← [];
  for T ← elements of S do
    if Those([[T]], k, e, group[k] = compound) == shared then like ← [like, [T]]
    else others ← [others, [T]];
  if Length(like) > 1 ∧ ¬(shared == unity) then like ← Shorter(like, Settled(Enclosed(like)));
  Collected ← Plus(like, if Length(others) = 2 then CollectedPair(others) else Collected(others))
end;

symbol procedure CollectedPair(S); value S; symbol S;
begin
  integer k, e;
  CollectedPair ← if Has(S, sine) ∨ Has(S, cosine) ∨ Has(S, exponential) ∨ Has(S, logarithm)
    then Shorter(S, Settled(Enclosed(S))) else S
end;

comment ln(A) - 2×ln(B) becomes ln(A/B↑2). This way round the law is safe;
symbol procedure OneLogarithm(S); value S; symbol S;
begin
  symbol T, logs, c, A; integer k, e;
  logs ← []; A ← unity;
  for T ← elements of S do
    if Lone([[T]]) > 0 ∧ Some([[T]], k, e, kind[k] = logarithm ∧ e = one) then logs ← [logs, [T]];
  OneLogarithm ← S;
  if Length(logs) > 1 then
  begin
    c ← Content(logs);
    for T ← elements of Over(logs, c) do
      if abs(Top([[T]])) > 12 then go to done
      else A ← Product(A, Raised(inside[Lone([[T]])], Top([[T]]) × one));
    if Has(A, modulus) ∧ Length(A) = 1 then
      A ← Shorter(A, Applied(modulus, Loosened(Compact(Mapped(A, Signed)))))
    else A ← Shorter(A, Loosened(Compact(A)));
    OneLogarithm ← Plus(Minus(S, logs), Times(c, Applied(logarithm, A)))
  end;
done:
end;

symbol procedure Signed(k, e); value k, e; integer k, e;
  Signed ← if kind[k] = modulus ∧ Whole(e) then Raised(inside[k], e) else Loosened(Single(k, e));


comment ---- Trigonometry ----;

symbol products, additions;
products ← [[sin(A:any) × sin(B:any) .→ (cos(.A - .B) - cos(.A + .B)) / 2,
             sin(A:any) × cos(B:any) .→ (sin(.A - .B) + sin(.A + .B)) / 2,
             cos(A:any) × cos(B:any) .→ (cos(.A - .B) + cos(.A + .B)) / 2]];
additions ← [[sin(A:any + B:any) .→ sin(.A) × cos(.B) + cos(.A) × sin(.B),
              cos(A:any + B:any) .→ cos(.A) × cos(.B) - sin(.A) × sin(.B)]];

Boolean procedure IsWave(k); value k; integer k; IsWave ← kind[k] = sine ∨ kind[k] = cosine;

comment S with sums in place of all products of sines and cosines;
symbol procedure Linearised(S); value S; symbol S;
begin
  symbol R, T, rest, pairs; integer j, k, e; Boolean changed;
  R ← []; changed ← false;
  for T ← elements of S do
  begin
    rest ← [[T]];
    if Some(rest, j, e, IsWave(j) ∧ e ≥ one ∧ e ≤ 16 × one ∧ Whole(e)) then
    begin
      rest ← Over(rest, Single(j, one));
      if Some(rest, k, e, IsWave(k) ∧ e ≥ one ∧ e ≤ 16 × one ∧ Whole(e)) then
      begin
        changed ← true;
        rest ← Times(Over(rest, Single(k, one)), Noted(j, k,
          Filled((Call(kind[j], u) × Call(kind[k], v)) ↓ products, inside[j], inside[k])))
      end
      else rest ← [[T]]
    end;
    R ← Plus(R, rest)
  end;
  Linearised ← if changed ∧ ¬Tired ∧ Length(R) < 200 then Linearised(R) else R
end;

comment The different arguments of the sines and cosines in S and in its brackets;
symbol procedure Angles(S); value S; symbol S;
begin
  symbol L, angle; integer k;
  L ← [];
  for k ← elements of KernelsOf(S) do
    for angle ← elements of (if IsWave(k) then [[inside[k]]] else Angles(inside[k])) do
      if ¬(L == [$, [angle], $]) then L ← [L, [angle]];
  Angles ← L
end;

comment S with sin(2×X) and cos(X + Y) written by the functions of X and Y;
symbol procedure InSingleAngles(S); value S; symbol S;
begin
  symbol procedure Image(k, e); value k, e; integer k, e;
  begin
    symbol angle, part;
    angle ← inside[k];
    if ¬IsWave(k) then Image ← Rebuilt(k, e, InSingleAngles)
    else if Length(angle) > 3 ∨ Tired ∨ Length(angle) = 1
      ∧ (Top(angle) = 1 ∨ Top(angle) > 6 ∨ IsNumber(angle)) then Image ← Single(k, e)
    else
    begin
      part ← if Length(angle) > 1 then first 1 of angle else Scaled(angle, 1, Top(angle));
      Image ← Raised(Expanded(InSingleAngles(
        Filled(Call(kind[k], u + v) ↓ additions, part, Minus(angle, part)))), e)
    end
  end;
  InSingleAngles ← Mapped(S, Image)
end;


comment ---- What the user calls ----;

comment F with Change done to it, or to each side if it is an equation or the like;
form procedure Done(who, F, Change, allowed); value who, F, allowed;
  symbol who; form F; symbol procedure Change; integer allowed;
begin
  form A, B; symbol sign;
  if F == A:any |logical| B:any then
  begin
    sign ← logical;
    Done ← Done(who, A, Change, allowed) |<sign>| Done(who, B, Change, allowed)
  end
  else if F == (¬A:any) then Done ← ¬Done(who, A, Change, allowed)
  else if F == Boolean then Done ← F
  else begin Start(who, v, allowed); Done ← Written(Change(Given(F))); RequireValue(F) end
end;

symbol procedure ExpandedThroughout(S); value S; symbol S;
begin
  symbol procedure Image(k, e); value k, e; integer k, e;
    Image ← if kind[k] = bracket ∧ e > 0 ∧ Whole(e) then Raised(Mapped(inside[k], Image), e)
      else Rebuilt(k, e, ExpandedThroughout);
  ExpandedThroughout ← Expanded(Mapped(S, Image))
end;

form procedure Simplify(F); value F; form F;
  comment F with like terms and powers collected, common factors cancelled, and the plain
    identities of exp, ln, sin and cos applied. Example: Simplify(Derv(X×X×X, X));
  Simplify ← Done("Simplify", F, Simple, 150000);

form procedure Expand(F); value F; form F;
  comment F with its products and powers of sums multiplied out. Example: Expand((X + 1)↑3);
  Expand ← Done("Expand", F, ExpandedThroughout, maxint);

form procedure Together(F); value F; form F;
  comment F as one fraction in its lowest terms. Example: Together(1/X + 1/Y);
  Together ← Done("Together", F, Joined, maxint);

form procedure Factor(F); value F; form F;
  comment F as a product, by its common factors and rational roots. Example: Factor(X↑3 - X);
  Factor ← Done("Factor", F, Factored, maxint);
