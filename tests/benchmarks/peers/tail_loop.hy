;; Hy has no tail calls, so this is the loop that its users would write.
(defn total [n sum]
  (while (!= n 0) (setv sum (+ sum n) n (- n 1)))
  sum)
(defn main [] (total 5000000 0))
