; Takeuchi's function: calls and small integers.
(DEFUN TAK (X Y Z)
  (COND ((NOT (LESSP Y X)) Z)
        (T (TAK (TAK (SUB1 X) Y Z) (TAK (SUB1 Y) Z X) (TAK (SUB1 Z) X Y)))))

(DEFUN MAIN () (TAK 25 16 8))
