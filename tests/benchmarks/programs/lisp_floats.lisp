; Floating point in DO loops: counts the points of a grid that lie in the Mandelbrot set.
(DEFUN STAYS (A B)
  (DO ((K 0 (1+ K))
       (X 0.0 (+ (- (* X X) (* Y Y)) A))
       (Y 0.0 (+ (* 2.0 X Y) B)))
      ((= K 100) T)
    (COND ((> (+ (* X X) (* Y Y)) 4.0) (RETURN NIL)))))

(DEFUN MAIN ()
  (DO ((I 0 (1+ I)) (COUNT 0)) ((= I 250) COUNT)
    (DO ((J 0 (1+ J))) ((= J 250))
      (COND ((STAYS (- (// I 100.0) 2.0) (- (// J 100.0) 1.25)) (SETQ COUNT (1+ COUNT)))))))
