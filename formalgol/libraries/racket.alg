comment The output procedures of the ALGOL 60 that comes with Racket;

procedure prints(s); string s; outstring(1, s);

procedure printsln(s); string s; print(s);

procedure printn(x); value x; real x; outreal(1, x);

procedure printnln(x); value x; real x; print(x);
