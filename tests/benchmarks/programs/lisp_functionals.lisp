; Functionals of the user's own, given functions that have free variables.
(DEFUN EACH (F U) (COND ((NULL U) NIL) (T (CONS (F (CAR U)) (EACH F (CDR U))))))

(DEFUN FOLD (F TOTAL U) (COND ((NULL U) TOTAL) (T (FOLD F (F TOTAL (CAR U)) (CDR U)))))

(DEFUN SHIFTED-SUM (K U) (FOLD 'PLUS 0 (EACH (FUNCTION (LAMBDA (X) (PLUS X K))) U)))

(DEFUN MAIN ()
  (DO ((N 100 (SUB1 N)) (U NIL (CONS N U)))
      ((ZEROP N) (DO ((I 0 (ADD1 I)) (S 0 (PLUS S (SHIFTED-SUM I U)))) ((= I 8000) S)))))
