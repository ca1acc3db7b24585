; Naive reverse: recursion and consing.
(DEFUN JOIN (U V) (COND ((NULL U) V) (T (CONS (CAR U) (JOIN (CDR U) V)))))

(DEFUN NAIVE (U) (COND ((NULL U) NIL) (T (JOIN (NAIVE (CDR U)) (CONS (CAR U) NIL)))))

(DEFUN MAIN ()
  (DO ((N 100 (SUB1 N)) (U NIL (CONS N U)))
      ((ZEROP N) (DO ((I 0 (ADD1 I)) (V U (NAIVE V))) ((= I 201) (CAR V))))))
