; Data-directed dispatch: each operator keeps its function on its property list.
(DEFUN VALUE (E)
  (COND ((NUMBERP E) E)
        ((ATOM E) (GET E 'VALUE))
        (T (FUNCALL (GET (CAR E) 'RULE) (CADR E) (CADDR E)))))

(DEFPROP SUM (LAMBDA (X Y) (PLUS (VALUE X) (VALUE Y))) RULE)
(DEFPROP LESS (LAMBDA (X Y) (DIFFERENCE (VALUE X) (VALUE Y))) RULE)

(DEFUN MAIN ()
  (DO ((I 0 (ADD1 I))
       (S 0 (PLUS S (VALUE '(SUM (LESS A 1) (SUM (LESS 7 A) (SUM A A)))))))
      ((= I 150000) S)
    (PUTPROP 'A I 'VALUE)))
