comment The library of the Mathematical Centre's ALGOL 60 for the Electrologica X8, as section 7 of
  its manual describes it (F. E. J. Kruseman Aretz, MR 81);

comment THE LINE PRINTER has 144 positions on a line and 60 lines on a page;

Boolean typewriter;
integer lines;

procedure NLCR; begin newline; lines := REMAINDER(lines + 1, 60) end;

procedure NEW PAGE; begin newline; lines := 0 end;

integer procedure LINE NUMBER; LINE NUMBER := lines + 1;

procedure CARRIAGE(n); value n; integer n;
begin integer i;
  if n = -1 then NEW PAGE
  else if n < 0 ∨ n > 31 then NLCR
  else if lines + n ≥ 60 then NEW PAGE
  else if n = 0 then outstring(1, "\r")
  else for i := 1 step 1 until n do NLCR
end;

Boolean procedure Fits(n); value n; integer n; Fits := typewriter ∨ Column + n ≤ 144;

procedure Make room(n); value n; integer n; if ¬Fits(n) then NLCR;

procedure PRINTTEXT(s); string s;
begin integer i;
  if Fits(length(s)) then outstring(1, s)
  else for i := 1 step 1 until length(s) do begin Make room(1); outchar(1, s, i) end
end;

procedure SPACE(n); value n; integer n;
begin integer i;
  if Fits(n) then space(n) else for i := 1 step 1 until n do PRINTTEXT(" ")
end;

procedure TAB;
  if typewriter then outstring(1, "\t") else SPACE(9 - REMAINDER(Column + 1, 8));

comment SYMBOLS have the codes of the manual's table III. A dot here stands for an unused code;

symbol alphabet;
alphabet := "0123456789abcdefghijklmnopqrstuvwxyz·ABCDEFGHIJKLMNOPQRSTUVWXYZ·+-×/÷↑>≥=≤<≠¬∧∨⊃"
  "≡······,.⏨:;← ····()[]`'··············\t\n'\"?···_|";

procedure PRSYM(n); value n; integer n;
  if n = 118 then TAB
  else if n = 119 then NLCR
  else if n = 92 then PRINTTEXT(":=")
  else if n ≥ 0 ∧ n ≤ 127 then begin Make room(1); outchar(1, alphabet, n + 1) end
  else Refuse("PRSYM has no symbol with the code ", n, ".");

comment The tape is the program's input. Its end reads once as 255, which is no symbol;
Boolean ended;
integer procedure RESYM;
begin integer code, n;
  code := Peek(0);
  if code < 0 ∧ ¬ended then n := 256
  else if code < 0 then Refuse("RESYM has nothing to read: the input has ended.")
  else insymbol(0, alphabet, n);
  ended := code < 0;
  if Position(code, "*") > 0 then n := 67;
  if Position(code, "@") > 0 then n := 90;
  if n = 0 then Refuse("RESYM has no code for the character ", Character(code), ".");
  RESYM := n - 1
end;

comment NUMBERS IN. All that cannot be part of a number separates, and so does text in apostrophes;

Boolean procedure At(s); string s; At := Position(Peek(0), s) > 0;

procedure Pass;
begin integer n;
  if Peek(0) < 0 then Refuse("READ has nothing to read: the input has ended.");
  insymbol(0, "", n)
end;

integer procedure Signum;
begin integer s;
  s := if At("-−") then -1 else 1;
  if At("+-−") then begin Pass; for s := s while At(" \t") do Pass end;
  Signum := s
end;

integer procedure Digits after(n, count); value n; integer n, count;
begin integer d;
  for d := Position(Peek(0), "0123456789") while d > 0 do
  begin n := 10 × n + d - 1; count := count + 1; Pass end;
  Digits after := n
end;

real procedure READ;
begin integer s, n, count, decimals, e, scale;
search:
  if At("'") then begin Pass; for s := 0 while ¬At("'") do Pass end;
  if ¬At("0123456789.+-−⏨#@") then begin Pass; goto search end;
  s := Signum; n := Digits after(0, count);
  if At(".") then begin Pass; n := Digits after(n, decimals) end;
  if At("⏨#@") ∨ At("eE") ∧ count + decimals > 0 then
  begin
    Pass; for s := s while At(" \t") do Pass;
    e := Signum;
    if count + decimals = 0 then count := n := 1;
    e := e × Digits after(0, scale)
  end;
  if count + decimals = 0 then goto search;
  if Peek(0) ≥ 0 ∧ ¬At("+-−'") then Pass;
  e := e - decimals;
  if abs(e) > 999 then Refuse("READ has met a number with the exponent ", e, ".");
  READ := if e < 0 then s × n / 10↑(-e) else s × n × 10↑e
end;

comment NUMBERS OUT. This is the size of x times 10↑m, rounded exactly to an integer;
integer procedure Scaled(x, m); value x, m; real x; integer m;
begin integer p, q;
  q := 1;
  for x := abs(x) while x ≠ entier(x) do begin x := x × 2↑32; q := q × 2↑32 end;
  p := entier(x);
  if m < 0 then q := q × 10↑(-m) else p := p × 10↑m;
  Scaled := (2 × p + q) ÷ (2 × q)
end;

integer procedure Width(n); value n; integer n; Width := length(Spelling(n, 99));

procedure Figures(n, count); value n, count; integer n, count;
begin integer i;
  for i := Width(n) + 1 step 1 until count do outstring(1, "0");
  outstring(1, Spelling(n, 99))
end;

procedure Floating(n, m, x); value n, m, x; integer n, m; real x;
begin integer e;
  if n < 1 ∨ n > 13 ∨ m < 1 ∨ m > 3 then begin n := 13; m := 3 end;
  if x ≠ 0 then e := entier(ln(abs(x)) / ln(10));
  for e := e while Scaled(x, n - e) ≥ 10↑n do e := e + 1;
  if Width(abs(e)) > m then Floating(13, 3, x)
  else
  begin
    Make room(n + m + 5);
    outstring(1, if x < 0 then "-." else "+."); Figures(Scaled(x, n - e), n);
    outstring(1, if e < 0 then "⏨-" else "⏨+"); space(m - Width(abs(e))); outinteger(1, abs(e))
  end
end;

procedure Fixed(n, m, x, sign); value n, m, x; integer n, m; real x; string sign;
begin integer all, whole, count;
  if n < 0 ∨ m < 0 ∨ n + m > 21 ∨ n + m = 0 then goto instead;
  all := Scaled(x, m); whole := all ÷ 10↑m;
  if whole ≥ 10↑n then goto instead;
  count := if whole > 0 ∨ m = 0 ∨ typewriter ∧ n > 0 then Width(whole) else 0;
  Make room(if m = 0 then n + 2 else n + m + 3);
  if typewriter then begin outstring(1, sign); space(n - count) end
  else begin space(n - count); outstring(1, sign) end;
  if count > 0 then Figures(whole, count);
  if m > 0 then begin outstring(1, "."); Figures(all - whole × 10↑m, m) end;
  space;
  goto done;
instead: Floating(13, 3, x);
done:
end;

procedure ABSFIXT(n, m, x); value n, m, x; integer n, m; real x; Fixed(n, m, x, " ");

procedure FIXT(n, m, x); value n, m, x; integer n, m; real x;
  Fixed(n, m, x, if x < 0 then "-" else "+");

comment On the X1 it had no m, and the exponent had two places;
procedure FLOT(values); value values; symbol values;
  if length(values) = 3 then Floating(1 st of values, 2 nd of values, 3 rd of values)
  else if length(values) = 2 then Floating(1 st of values, 2, 2 nd of values)
  else Refuse("FLOT takes 3 parameters: the digits of the mantissa, those of the exponent, and x.");

procedure PRINT(x); value x; real x;
  if x = entier(x) ∧ abs(x) < 2↑40 then begin Make room(21); FIXT(13, 0, x); space(6) end
  else Floating(13, 3, x);

comment In lower case it is what programs for today's X1 simulator expect: numbers with no padding;
procedure print(values); value values; symbol values;
begin symbol v; integer count;
  for v := elements of values do
  begin
    if count > 0 then SPACE(1);
    count := count + 1;
    PRINTTEXT(if v == text then v else if v == real then Numeral(v, "g", 13) else Spelling(v, maxint))
  end
end;

comment THE TAPE PUNCH writes to the same output as the printer;

procedure PUSYM(n); value n; integer n; PRSYM(n);
procedure PUSPACE(n); value n; integer n; SPACE(n);
procedure PUNLCR; NLCR;
procedure PUTEXT(s); string s; PRINTTEXT(s);
procedure ABSFIXP(n, m, x); value n, m, x; integer n, m; real x; ABSFIXT(n, m, x);
procedure FIXP(n, m, x); value n, m, x; integer n, m; real x; FIXT(n, m, x);
procedure FLOP(n, m, x); value n, m, x; integer n, m; real x; Floating(n, m, x);
procedure PUNCH(x); value x; real x; PRINT(x);
comment Blank tape prints as nothing;
procedure RUNOUT; ;
procedure STOPCODE; ;

comment THE CONSOLE. The operator's answers are read from the input;

real procedure HAND(n); value n; real n; HAND := READ;

integer switches;
Boolean are set;
procedure STOP; are set := false;

comment The bits that n shares with the switches, which are given in octal;
integer procedure XEEN(n); value n; integer n;
begin integer octal, bit, shared;
  if ¬are set then
  begin
    octal := READ; switches := 0; are set := true;
    for bit := 1, 8 × bit while octal > 0 do
    begin switches := switches + bit × REMAINDER(octal, 10); octal := octal ÷ 10 end
  end;
  if n ≤ 0 then n := n + 2↑27 - 1;
  for bit := 1, 2 × bit while bit < 2↑27 do
    if EVEN(n ÷ bit) + EVEN(switches ÷ bit) = -2 then shared := shared + bit;
  XEEN := if shared < 2↑26 then shared else shared - 2↑27 + 1
end;

comment THE REST;

real procedure SUM(i, a, b, x); value b; integer i, a, b; real x;
begin real total;
  for i := a step 1 until b do total := total + x;
  SUM := total
end;

real procedure INPROD(i, a, b, x, y); integer i, a, b; real x, y; INPROD := SUM(i, a, b, x × y);

integer procedure REMAINDER(a, b); value a, b; integer a, b;
  REMAINDER := if b = 0 then a else a - a ÷ b × b;

integer procedure EVEN(n); value n; integer n; EVEN := if REMAINDER(n, 2) = 0 then 1 else -1;

comment A linear congruence with the manual's period, 2↑26. It does not give the X8's own numbers;
integer seed;
procedure SETRANDOM(x); value x; real x; seed := (x - entier(x)) × 2↑26;
real procedure RANDOM;
begin seed := REMAINDER(26353589 × seed + 1, 2↑26); RANDOM := seed / 2↑26 end;

real procedure TIMEOFDAY; TIMEOFDAY := Clock;

procedure EXIT; stop;
