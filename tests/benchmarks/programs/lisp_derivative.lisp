; The symbolic derivative of McCarthy and Talcott, with MAPCAR, MAPLIST and free variables.
(DEFUN DIFF (E V)
  (COND ((ATOM E) (COND ((EQ E V) 1) (T 0)))
        ((EQ (CAR E) 'PLUS)
         (CONS 'PLUS (MAPCAR (FUNCTION (LAMBDA (X) (DIFF X V))) (CDR E))))
        (T (CONS 'PLUS
                 (MAPLIST (FUNCTION (LAMBDA (X)
                            (CONS 'TIMES
                                  (MAPLIST (FUNCTION (LAMBDA (Y)
                                             (COND ((EQ X Y) (DIFF (CAR Y) V)) (T (CAR Y)))))
                                           (CDR E)))))
                          (CDR E))))))

(DEFUN MAIN ()
  (DO ((I 0 (ADD1 I))
       (D NIL (DIFF '(PLUS (TIMES 3 X X) (TIMES A X (PLUS X 1)) (TIMES B X) 5) 'X)))
      ((= I 15000) (LENGTH D))))
