begin
  comment Conjunctive normal form by a schema, checked against the truth table;
  form A, B, C, P, Q, R, F;
  symbol cnf, either;

  Boolean procedure tautology(G, names); value G, names; form G; symbol names;
  if Empty(names) then tautology ← eval G
  else
  begin
    form V; V ← 1 st of names;
    tautology ← tautology(subs (V) G (true), all after 1 st of names)
              ∧ tautology(subs (V) G (false), all after 1 st of names)
  end;

  either ← /[operator: ∨][comm: true];
  A ← A:any; B ← B:any; C ← C:any;
  cnf ← [A ≡ B → (.A ⊃ .B) ∧ (.B ⊃ .A),
         A ⊃ B → ¬.A ∨ .B,
         [¬¬A → .A, ¬(A ∧ B) → ¬.A ∨ ¬.B, ¬(A ∨ B) → ¬.A ∧ ¬.B],
         A |either| (B ∧ C) → (.A ∨ .B) ∧ (.A ∨ .C)];
  for F ← P ⊃ Q ∧ R, ¬(P ≡ Q), (P ⊃ Q) ⊃ P ⊃ P do
  begin
    print(F ↓ cnf);
    print(tautology(F ≡ F ↓ cnf, [P, Q, R]), tautology(F, [P, Q, R]))
  end
end
