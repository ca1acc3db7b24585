; Counts words in an association list, with PROG, ASSOC and RPLACD.
(DEFUN TALLY (WORDS)
  (PROG (COUNTS ENTRY)
   NEXT (COND ((NULL WORDS) (RETURN (REVERSE COUNTS))))
        (SETQ ENTRY (ASSOC (CAR WORDS) COUNTS))
        (COND (ENTRY (RPLACD ENTRY (ADD1 (CDR ENTRY))))
              (T (SETQ COUNTS (CONS (CONS (CAR WORDS) 1) COUNTS))))
        (SETQ WORDS (CDR WORDS))
        (GO NEXT)))

(DEFUN MAIN ()
  (DO ((I 0 (ADD1 I))
       (S 0 (PLUS S (CDAR (TALLY '(A LIST IS A PAIR OF AN ATOM AND A LIST OR A PAIR OF A LIST
                                   AND A LIST OR IT IS AN ATOM))))))
      ((= I 20000) S)))
