; Counts the paths between two towns, whose roads are on their property lists.
(MAPC (FUNCTION (LAMBDA (ROW) (PUTPROP (CAR ROW) (CDR ROW) 'ROADS)))
      '((A B C D) (B A C E F) (C A B D F G) (D A C G H) (E B F I) (F B C E G I J)
        (G C D F H J) (H D G J) (I E F J) (J F G H I)))

(DEFUN PATHS (FROM TO SEEN)
  (COND ((EQUAL FROM TO) 1)
        ((MEMBER FROM SEEN) 0)
        (T (APPLY 'PLUS
                  (MAPCAR (FUNCTION (LAMBDA (NEXT) (PATHS NEXT TO (CONS FROM SEEN))))
                          (GET FROM 'ROADS))))))

(DEFUN MAIN () (DO ((I 0 (ADD1 I)) (S 0 (PLUS S (PATHS 'A 'J NIL)))) ((= I 200) S)))
