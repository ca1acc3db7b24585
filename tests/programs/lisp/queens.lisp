; The queens problem three times: with arrays, with bits, and with CATCH to stop at a first answer.
(declare (special n count) (fixnum (place fixnum)))
(array column t 8.)
(array rising t 15.)
(array falling t 15.)

(defmacro mark (r c value)
  `(progn (store (column ,c) ,value)
          (store (rising (+ ,r ,c)) ,value)
          (store (falling (+ 7 (- ,r ,c))) ,value)))

(defun place (r)
  (cond ((= r n) (setq count (1+ count)))
        (t (do c 0 (1+ c) (= c n)
             (or (column c) (rising (+ r c)) (falling (+ 7 (- r c)))
                 (progn (mark r c t) (place (1+ r)) (mark r c nil)))))))

(defun by-arrays (n &aux (count 0)) (place 0) count)

(defun by-bits (all &optional (down 0) (left 0) (right 0))
  (if (= down all) 1
      (do ((free (boole 4 all (boole 7 down left right)) (boole 1 free (1- free)))
           (total 0 (let ((bit (boole 1 free (- free))))
                      (+ total (by-bits all (+ down bit)
                                        (lsh (boole 7 left bit) 1)
                                        (lsh (boole 7 right bit) -1))))))
          ((zerop free) total))))

(defun extend (board n)
  (and (= (length board) n) (throw (reverse board) found))
  (dotimes (c n)
    (do ((rest board (cdr rest)) (d 1 (1+ d)))
        ((null rest) (extend (cons c board) n))
      (and (member (abs (- c (car rest))) (list 0 d)) (return nil)))))

(mapcar #'by-arrays '(4 5 6 7 8))
(mapcar #'by-bits '(15 31 63 127 255))
(catch (extend () 8) found)
