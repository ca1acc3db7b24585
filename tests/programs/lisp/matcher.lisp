; A pattern matcher that sets variables as it goes, and rules that run by EVAL.
(DEFUN INITIAL (X) (CAR (EXPLODE X)))
(DEFUN STEM (X) (IMPLODE (CDR (EXPLODE X))))

(DEFUN FITS (P D)
  (COND ((NULL P) (NULL D))
        ((EQ (INITIAL (CAR P)) '*)
         (COND ((FITS (CDR P) D) (SET (STEM (CAR P)) NIL) T)
               ((AND D (FITS P (CDR D)))
                (SET (STEM (CAR P)) (CONS (CAR D) (EVAL (STEM (CAR P)))))
                T)))
        ((NULL D) NIL)
        ((EQ (INITIAL (CAR P)) '>)
         (AND (FITS (CDR P) (CDR D)) (PROG2 (SET (STEM (CAR P)) (CAR D)) T)))
        (T (AND (EQUAL (CAR P) (CAR D)) (FITS (CDR P) (CDR D))))))

(DEFUN RULE FEXPR (L) (PUTPROP 'DOCTOR (APPEND (GET 'DOCTOR 'RULES) (LIST L)) 'RULES) (CAR L))

(RULE (I AM *HOW) (APPEND '(WHY ARE YOU) HOW))
(RULE (*BEFORE MY >WHO *AFTER) `(TELL ME ABOUT YOUR ,WHO))

(DEFUN REPLY (SENTENCE)
  (PROG (RULES HOW WHO BEFORE AFTER)
        (SETQ RULES (GET 'DOCTOR 'RULES))
   LOOP (COND ((NULL RULES) (RETURN '(GO ON)))
              ((FITS (CAAR RULES) SENTENCE) (RETURN (EVAL (CADAR RULES)))))
        (SETQ RULES (CDR RULES))
        (GO LOOP)))

(MAPCAR 'REPLY '((I AM VERY TIRED) (IT IS MY CAT AGAIN) (WELL)))
(BOUNDP 'WHO)
