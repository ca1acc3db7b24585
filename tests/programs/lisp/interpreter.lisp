; An interpreter for recursion equations with closures, in the manner of Steele and Sussman.
; It replaces EVAL and APPLY, and finds its primitives by their property lists.
(DEFINE (EVAL EXP ENV)
  (COND ((NUMBERP EXP) EXP)
        ((ATOM EXP) (COND ((MEMQ EXP '(T NIL)) EXP) (T (FETCH EXP ENV))))
        ((EQ (CAR EXP) 'QUOTE) (CADR EXP))
        ((EQ (CAR EXP) 'LAMBDA) (LIST '&CLOSURE (CADR EXP) (CADDR EXP) ENV))
        ((EQ (CAR EXP) 'SETQ) (CADR (RPLACD (PLACE (CADR EXP) ENV) (LIST (EVAL (CADDR EXP) ENV)))))
        ((EQ (CAR EXP) 'COND) (CHOOSE (CDR EXP) ENV))
        (T (APPLY (EVAL (CAR EXP) ENV)
                  (MAPCAR (FUNCTION (LAMBDA (E) (EVAL E ENV))) (CDR EXP))))))

(DEFINE (APPLY FUN ARGS)
  (COND ((ATOM FUN) (LEXPR-FUNCALL FUN ARGS))
        (T (EVAL (CADDR FUN) (NCONC (MAPCAR 'LIST (CADR FUN) ARGS) (CADDDR FUN))))))

(DEFINE (CHOOSE CLAUSES ENV)
  (COND ((EVAL (CAAR CLAUSES) ENV) (EVAL (CADAR CLAUSES) ENV))
        (T (CHOOSE (CDR CLAUSES) ENV))))

(DEFINE (PLACE NAME ENV) (OR (ASSQ NAME ENV) (ERROR '|No binding for| NAME)))

(DEFINE (FETCH NAME ENV)
  (COND ((GETL NAME '(SUBR LSUBR)) NAME) (T (CADR (PLACE NAME ENV)))))

(EVAL '(((LAMBDA (F) ((LAMBDA (G) (G G)) (LAMBDA (G) (F (LAMBDA (X) ((G G) X))))))
         (LAMBDA (FACT) (LAMBDA (N) (COND ((= N 0) 1) (T (* N (FACT (- N 1))))))))
        20)
      NIL)

(EVAL '((LAMBDA (TICK) (LIST (TICK) (TICK) (TICK)))
        ((LAMBDA (N) (LAMBDA () (SETQ N (+ N 1)))) 10))
      NIL)

(ERRSET (EVAL '(CAR NOWHERE) NIL))
