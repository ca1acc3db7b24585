comment The output procedures of the ALGOL 60 that comes with Racket;

procedure prints(s); string s; outstring(1, s);

procedure printsln(s); string s; print(s);

comment A real always shows that it is one, and has just the digits that tell it from any other;
procedure printn(x); value x; form x;
  if ¬(x == real) then prints(Spelling(x, maxint))
  else
  begin real r;
    r := x;
    prints(if r = entier(r) ∧ abs(r) < 1⏨21 then Numeral(r, "f", 1) else Numeral(r, "", 0))
  end;

procedure printnln(x); value x; form x; begin printn(x); newline end;
