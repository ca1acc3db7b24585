; Sets of numbers as lists, with MEMBER.
(DEFUN UNION (U V)
  (COND ((NULL U) V)
        ((MEMBER (CAR U) V) (UNION (CDR U) V))
        (T (CONS (CAR U) (UNION (CDR U) V)))))

(DEFUN SUBSETS (U)
  (COND ((NULL U) (LIST NIL))
        (T (LET ((REST (SUBSETS (CDR U))))
             (APPEND (MAPCAR (FUNCTION (LAMBDA (S) (CONS (CAR U) S))) REST) REST)))))

(DEFUN MAIN ()
  (DO ((ALL (SUBSETS '(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16)) (CDR ALL))
       (N 0 (PLUS N (LENGTH (UNION (CAR ALL) '(2 3 5 7 11 13))))))
      ((NULL ALL) N)))
