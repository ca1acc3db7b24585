; Fibonacci numbers by double recursion.
(DEFUN FIB (N)
  (COND ((LESSP N 2) N)
        (T (PLUS (FIB (DIFFERENCE N 1)) (FIB (DIFFERENCE N 2))))))

(DEFUN MAIN () (FIB 31))
