(import pairs [Cons linked])
(defn mapcar [f u] (when (is-not u None) (Cons (f u.car) (mapcar f u.cdr))))
(defn maplist [f u] (when (is-not u None) (Cons (f u) (maplist f u.cdr))))
(defn length [u] (if (is u None) 0 (+ 1 (length u.cdr))))
(defn diff [e v]
  (cond (not (isinstance e Cons)) (if (= e v) 1 0)
        (= e.car "PLUS") (Cons "PLUS" (mapcar (fn [x] (diff x v)) e.cdr))
        True (Cons "PLUS"
                   (maplist (fn [x]
                              (Cons "TIMES"
                                    (maplist (fn [y] (if (is x y) (diff y.car v) y.car)) e.cdr)))
                            e.cdr))))
(defn main []
  (setv e (linked ["PLUS" ["TIMES" 3 "X" "X"] ["TIMES" "A" "X" ["PLUS" "X" 1]] ["TIMES" "B" "X"] 5]))
  (for [_ (range 15000)] (setv d (diff e "X")))
  (length d))
