; Polynomials as lists of (exponent . coefficient), added in place. Each operator keeps its
; rule as a property, and an old-style macro overwrites its own call.
(DEFUN POWER-OF MACRO (CALL) (RPLACA CALL 'CAR))
(DEFSTRUCT TERM EXPONENT (COEFFICIENT 1))

(DEFUN ADD-TERM (HEAD E C)
  (DO ((P HEAD (CDR P)))
      ((OR (NULL (CDR P)) (< (POWER-OF (CADR P)) E))
       (PUSH (MAKE-TERM EXPONENT E COEFFICIENT C) (CDR P)))
    (COND ((= (EXPONENT (CADR P)) E)
           (SETF (COEFFICIENT (CADR P)) (PLUS C (COEFFICIENT (CADR P))))
           (AND (SIGNP E (COEFFICIENT (CADR P))) (POP (CDR P)))
           (RETURN NIL)))))

(DEFUN (PLUS EXPAND) (P Q)
  (LET ((SUM (NCONS NIL)))
    (MAPC #'(LAMBDA (X) (APPLY 'ADD-TERM (CONS SUM X))) (APPEND P Q))
    (CDR SUM)))

(DEFUN (TIMES EXPAND) (P Q &AUX (SUM (NCONS NIL)))
  (DOLIST (X P (CDR SUM))
    (DOLIST (Y Q)
      (LET (((E C) X) ((F D) Y)) (ADD-TERM SUM (+ E F) (TIMES C D))))))

(DEFUN EXPANSION (E)
  (CASEQ (TYPEP E)
    (SYMBOL (LIST (MAKE-TERM EXPONENT 1)))
    ((FIXNUM FLONUM) `((0 ,E)))
    (T (SUBRCALL T (GET (CAR E) 'EXPAND) (EXPANSION (CADR E)) (EXPANSION (CADDR E))))))

(EXPANSION '(TIMES (PLUS X 1) (PLUS X -1)))
(MAPCAR 'CADR (EXPANSION (DO ((N 6 (1- N)) (E 1 `(TIMES (PLUS X 1) ,E))) ((ZEROP N) E))))
