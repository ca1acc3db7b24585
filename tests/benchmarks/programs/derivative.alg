comment The cell's value is the eighth derivative;
form x, F;
integer i;
F ← sin(exp(x↑2)) / (1 + x↑2);
for i ← 1 step 1 until 8 do F ← Derv(F, x);
F
