; Merge sort, by an order that is looked up as the program runs.
(DEFUN MERGE (U V BEFORE)
  (COND ((NULL U) V)
        ((NULL V) U)
        ((FUNCALL BEFORE (CAR V) (CAR U)) (CONS (CAR V) (MERGE U (CDR V) BEFORE)))
        (T (CONS (CAR U) (MERGE (CDR U) V BEFORE)))))

(DEFUN ALT (U) (COND ((OR (NULL U) (NULL (CDR U))) U) (T (CONS (CAR U) (ALT (CDDR U))))))

(DEFUN MSORT (U BEFORE)
  (COND ((NULL (CDR U)) U)
        (T (MERGE (MSORT (ALT U) BEFORE) (MSORT (ALT (CDR U)) BEFORE) BEFORE))))

(SETQ ORDERS '((UP LAMBDA (X Y) (LESSP X Y)) (DOWN LAMBDA (X Y) (GREATERP X Y))))

(DEFUN MAIN ()
  (DO ((I 0 (ADD1 I)) (U NIL (CONS (REMAINDER (TIMES I 7919) 10007) U)))
      ((= I 10000)
       (CAR (MSORT (MSORT U (CDR (ASSOC 'UP ORDERS))) (CDR (ASSOC 'DOWN ORDERS)))))))
