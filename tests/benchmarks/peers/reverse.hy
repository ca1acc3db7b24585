(import pairs [Cons upto])
(defn join [u v] (if (is u None) v (Cons u.car (join u.cdr v))))
(defn naive [u] (when (is-not u None) (join (naive u.cdr) (Cons u.car None))))
(defn main []
  (setv v (upto 100))
  (for [_ (range 201)] (setv v (naive v)))
  v.car)
