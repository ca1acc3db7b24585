; A loop written as a tail call.
(DEFUN SUM (N TOTAL)
  (COND ((ZEROP N) TOTAL) (T (SUM (SUB1 N) (PLUS TOTAL N)))))

(DEFUN MAIN () (SUM 5000000 0))
