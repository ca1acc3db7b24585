comment Multiplies out (a[1] + b[1]) × … × (a[10] + b[10]). The cell's value is the sum of 1,024 terms;
form array a, b[1:10];
form A, B, C, F;
symbol S;
integer i;
S ← [A:any × (B:any + C:any) → .A × .B + .A × .C,
     (A:any + B:any) × C:any → .A × .C + .B × .C];
F ← a[1] + b[1];
for i ← 2 step 1 until 10 do F ← F × (a[i] + b[i]);
F ↓ S
