(define (total n sum) (if (= n 0) sum (total (- n 1) (+ sum n))))
(define (main) (total 5000000 0))
