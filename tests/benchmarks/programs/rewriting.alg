comment rewritten(n) makes 2 × n rewritings in a sum of n terms, and has the value 3 × n;
form A, B, C, X;
symbol S;
S ← [A:any × (B:any + C:any) → .A × .B + .A × .C, X × 2 → X + X];
integer procedure rewritten(n); value n; integer n;
begin
  form F; integer i;
  F ← 0;
  for i ← 1 step 1 until n do F ← F + X × (2 .+ X / X);
  rewritten ← eval (X) F ↓ S (1)
end
