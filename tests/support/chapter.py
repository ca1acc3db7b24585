"""The definitions in chapter 1 of McCarthy and Talcott's "LISP: Programming and Proving".

Those in external notation keep the line breaks and the punctuation that they have on the page.
"""

EXTERNAL = {
    "abs": "|x| = if x<0 then -x else x.",
    "tri": "tri[x] = if x<-1 then 0 else if x<0 then 1+x else if x<1 then 1-x else 0.",
    "connectives": """\
p ∧ q = if p then q else NIL
p ∨ q = if p then p else q
¬ p = if p then NIL else T""",
    "alt": "alt u ← if n u ∨ n d u then u else a u . alt dd u.",
    "last": "last u ← if n d u then a u else last d u,",
    "subst": """\
subst[x, y, z] ← if at z then [if z eq y then x else z]
                 else subst[x,y,a z] . subst[x,y,d z].""",
    "append": "u * v ← if n u then v else a u . [d u] * v.",
    "equal": """\
equal[x,y] ← x eq y ∨ [¬ at x ∧ ¬ at y ∧
             equal[a x,a y] ∧ equal[d x, d y]].""",
    "member": "member[x, u] ← ¬ n u ∧ [[x = a u] ∨ member[x, d u]].",
    "reverse": """\
reverse[u] ← rev[u, NIL]
rev[u, v] ← if n u then v else rev[d u, [a u].v].""",
    "flatten": """\
flatten[x] ← flat[x, NIL]
flat[x, u] ← if at x then x.u else flat[a x, flat[d x, u]].""",
    "reverse1": "reverse1 u ← if n u then NIL else reverse1 d u * <a u>,",
    "fringe": "fringe x ← if at x then <x> else fringe a x * fringe d x,",
    "factorial and gcd": """\
n! ← if n=0 then 1 else n×[n-1]!
and
gcd[m, n] ← if m>n then gcd[n, m] else if m=0 then n else gcd[n mod m, m]""",
    "mod": "n mod m ← if n<m then n else [n-m] mod m.",
    "drop": "drop[u] ← if n u then NIL else <a u> . drop[d u].",
    "r2": "r2[u] ← if n u then NIL else reverse[a u] . r2[d u]",
    "r3": """\
r3[x] ← if at x then x else reverse[r4[x]]
r4[u] ← if n u then NIL else r3[a u] . r4[d u]?""",
    "r3'": "r3'[x] ← if at x then x else <r3'[d x]> * <r3'[a x]>",
    "r5": """\
r5[u] ← if n u ∨ n d u then u
        else [a r5[d u]] . r5[a u . r5[d r5[d u]]].""",
    "length": "length u ← if n u then 0 else 1 + length d u.",
    "assoc": "assoc[x,a] ← if n a then NIL else if aa a eq x then a a else assoc[x,d a].",
    "numval": """\
numval[e,a] ← if numberp e then e
              else if at e then d assoc[e,a]
              else if a e eq PLUS then evplus[d e,a]
              else if a e eq TIMES then evtimes[d e,a]
where
  evplus[u,a] ← if n u then 0 else numval[a u,a] + evplus[d u,a],
 evtimes[u,a] ← if n u then 1 else numval[a u,a] × evtimes[d u,a],""",
    "mapcar": "mapcar[f, u] ← if n u then NIL else f[a u] . mapcar[f, d u].",
    "maplist": "maplist[f, u] ← if n u then NIL else f[u] . maplist[f, d u].",
    "diff": """\
diff[e, v] ←
    if at e then [if e = v then 1 else 0]
    else if a e = PLUS then PLUS . mapcar[[λx: diff[x, v]], d e]
    else if a e = TIMES then
      PLUS
      . maplist[
        [λx: TIMES
             . maplist[
                 [λy: if x = y then diff[a y, v] else a y], d e]],
        d e]""",
    "andlis": "andlis[p, u] ← n u ∨ [p[a u] ∧ andlis[p, d u]]",
    "orlis": "orlis[p, u] ← ¬ n u ∧ [p[a u] ∨ orlis[p, d u]].",
    "altlis": """\
altlis[u] ← mapcar[label[alt, λu: if n u ∨ n d u then u
                                  else a u . alt[dd u]], u].""",
    "eval": """\
eval[e, a] ←
    if at e then [if numberp e ∨ e = NIL ∨ e = T then e
                  else d assoc[e, a]]
    else if at a e then
        [if a e = QUOTE then ad e
        else if a e = COND then evcond[d e, a]
        else if a e = LIST then evlist[d e,a]
        else if a e = CAR then a eval[ad e, a]
        else if a e = CDR then d eval[ad e, a]
        else if a e = CONS then eval[ad e, a] . eval[add e, a]
        else if a e = ATOM then at eval[ad e, a]
        else if a e = EQ then eval[ad e, a] eq eval[add e, a]
        else eval[d assoc[a e, a] . d e, a]]
    else if aa e = LAMBDA then eval[adda e, prup[ada e, evlist[d e,a]] * a]
    else if aa e = LABEL then eval[adda e . d e, [ada e . adda e] . a],
evcond[u, a] ← if eval[aa u, a] then eval[ada u, a] else evcond[d u, a],
evlist[u, a] ← if n u then NIL else eval[a u,a] . evlist[d u, a],
prup[u, v] ← if n u then NIL else [a u . a v] . prup[d u,d v].""",
}

ALL_EXTERNAL = "\n".join(EXTERNAL.values())

# The chapter's DEFPROP of SUBST swaps X and Y, and its ALTLIS lacks a parenthesis. Both are mended.
INTERNAL = {
    "subst": """\
(DEFUN SUBST (X Y Z)
  (COND ((ATOM Z) (COND ((EQ Z Y) X) (T Z)))
        (T (CONS (SUBST X Y (CAR Z)) (SUBST X Y (CDR Z))))))""",
    "alt": """\
(DEFUN ALT (U)
  (COND ((OR (NULL U) (NULL (CDR U))) U)
        (T (CONS (CAR U) (ALT (CDDR U))))))""",
    "diff": """\
(DEFUN DIFF (E V)
  (COND ((ATOM E) (COND ((EQ E V) 1) (T 0)))
        ((EQ (CAR E) 'PLUS)
         (CONS 'PLUS
               (MAPCAR (FUNCTION (LAMBDA (X) (DIFF X V))) (CDR E))))
        ((EQ (CAR E) 'TIMES)
         (CONS 'PLUS
               (MAPLIST (FUNCTION
                         (LAMBDA (X)
                           (CONS 'TIMES
                                 (MAPLIST (FUNCTION
                                           (LAMBDA (Y)
                                             (COND ((EQ X Y) (DIFF (CAR Y) V))
                                                   (T (CAR Y)))))
                                          (CDR E)))))
                        (CDR E))))))""",
    "subst by DEFPROP": """\
(DEFPROP SUBST
  (LAMBDA (X Y Z)
    (COND ((ATOM Z) (COND ((EQ Z Y) X) (T Z)))
          (T (CONS (SUBST X Y (CAR Z)) (SUBST X Y (CDR Z))))))
  EXPR)""",
    "alt by DEFPROP": """\
(DEFPROP ALT
  (LAMBDA (U) (COND ((OR (NULL U) (NULL (CDR U))) U)
                    (T (CONS (CAR U) (ALT (CDDR U))))))
  EXPR)""",
    "altlis": """\
(DEFUN ALTLIS (X)
  (MAPCAR (QUOTE (LABEL ALT
                   (LAMBDA (X)
                     (COND ((OR (NULL X) (NULL (CDR X))) X)
                           (T (CONS (CAR X) (ALT (CDDR X))))))))
          X))""",
}
