(defn main []
  (setv steps 0)
  (for [n (range 1 30001)]
    (while (!= n 1)
      (setv n (if (= (% n 2) 0) (// n 2) (+ (* 3 n) 1)))
      (+= steps 1)))
  steps)
