(define (collatz n steps)
  (if (= n 1) steps (collatz (if (= (remainder n 2) 0) (quotient n 2) (+ (* 3 n) 1)) (+ steps 1))))
(define (from start steps) (if (> start 30000) steps (from (+ start 1) (collatz start steps))))
(define (main) (from 1 0))
