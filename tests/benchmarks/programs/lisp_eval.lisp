; The eval of McCarthy and Talcott, running a program that reverses a list.
(DEFUN EVAL (E A)
  (COND ((ATOM E) (COND ((OR (NUMBERP E) (EQ E NIL) (EQ E T)) E) (T (CDR (ASSOC E A)))))
        ((ATOM (CAR E))
         (COND ((EQ (CAR E) 'QUOTE) (CADR E))
               ((EQ (CAR E) 'COND) (EVCOND (CDR E) A))
               ((EQ (CAR E) 'CAR) (CAR (EVAL (CADR E) A)))
               ((EQ (CAR E) 'CDR) (CDR (EVAL (CADR E) A)))
               ((EQ (CAR E) 'CONS) (CONS (EVAL (CADR E) A) (EVAL (CADDR E) A)))
               ((EQ (CAR E) 'ATOM) (ATOM (EVAL (CADR E) A)))
               (T (EVAL (CONS (CDR (ASSOC (CAR E) A)) (CDR E)) A))))
        (T (EVAL (CADDAR E) (APPEND (PRUP (CADAR E) (EVLIST (CDR E) A)) A)))))

(DEFUN EVCOND (U A) (COND ((EVAL (CAAR U) A) (EVAL (CADAR U) A)) (T (EVCOND (CDR U) A))))

(DEFUN EVLIST (U A) (COND ((NULL U) NIL) (T (CONS (EVAL (CAR U) A) (EVLIST (CDR U) A)))))

(DEFUN PRUP (U V) (COND ((NULL U) NIL) (T (CONS (CONS (CAR U) (CAR V)) (PRUP (CDR U) (CDR V))))))

(DEFUN ASSOC (X A) (COND ((NULL A) NIL) ((EQ (CAAR A) X) (CAR A)) (T (ASSOC X (CDR A)))))

(DEFUN MAIN ()
  (DO ((I 0 (ADD1 I))
       (U NIL (EVAL '(REV '(1 2 3 4 5 6 7 8 9 10))
                    '((REV LAMBDA (U)
                        (COND ((ATOM U) NIL) (T (JOIN (REV (CDR U)) (CONS (CAR U) NIL)))))
                      (JOIN LAMBDA (U V)
                        (COND ((ATOM U) V) (T (CONS (CAR U) (JOIN (CDR U) V)))))))))
      ((= I 400) (CAR U))))
