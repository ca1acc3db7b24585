comment The procedures of NASE A60, Erik Schoenfelder's interpreter. Where one has the name of a
  standard procedure, that is still to be had here in capitals;

real procedure pi; pi := 4 × arctan(1);

comment Lehmer's generator, started by the clock;
integer seed;
seed := 1 + 1000 × Clock;
real procedure rand;
begin
  seed := 48271 × seed - 48271 × seed ÷ maxint × maxint;
  rand := seed / maxint
end;

comment Characters count from 0. A negative number stands for the character with that code;

procedure outsymbol(channel, s, n); value channel, n; integer channel, n; string s;
  if n < 0 then outstring(channel, Character(-n))
  else if n < length(s) then outchar(channel, s, n + 1);

procedure insymbol(channel, s, n); value channel; integer channel, n; string s;
begin integer code, place;
  code := Peek(channel);
  if code < 0 then n := 0
  else
  begin
    INSYMBOL(channel, s, place);
    n := if place > 0 then place - 1 else -code
  end
end;

procedure write(s); string s; outstring(1, s);

comment A number has a space on each side;

procedure outinteger(channel, n); value channel, n; integer channel, n;
begin space(channel, 1); OUTINTEGER(channel, n) end;

procedure outreal(channel, x); value channel, x; integer channel; real x;
begin space(channel, 1); OUTREAL(channel, x + 0) end;

procedure Flush right(s, width); value s, width; symbol s; integer width;
begin space(width - length(s)); write(s) end;

procedure print(x, width, digits); value x, width, digits; real x; integer width, digits;
  if width ≤ 0 ∧ digits ≤ 0 then write(Numeral(x, "g", 6))
  else begin Flush right(Numeral(x, "g", if digits > 0 then digits else 0), width); space(2) end;

comment One line, with each number in a column;
procedure vprint(values); value values; symbol values;
begin symbol v;
  for v := elements of values do
    if v == text then write(v)
    else if v == Boolean then write(if v then " T " else " F ")
    else
    begin
      space(2);
      Flush right(if v == real then Numeral(v + 0, "e", 7) else Spelling(v, maxint), 15);
      space
    end;
  newline
end;
