comment Multiplies out (a[1] + b[1]) × … × (a[8] + b[8]). The cell's value is the sum of 256 terms;
form array a, b[1:8];
form A, B, C, F;
symbol S;
integer i;
S ← [A:any × (B:any + C:any) → .A × .B + .A × .C,
     (A:any + B:any) × C:any → .A × .C + .B × .C];
F ← a[1] + b[1];
for i ← 2 step 1 until 8 do F ← F × (a[i] + b[i]);
F ↓ S
