;;; Symbols, lists and numbers: what MACLISP has beyond the book's Lisp.

(DEFUN COPYSYMBOL (SYMBOL WITH-PROPERTIES)
  "A new symbol of the same name, perhaps with the same value and properties."
  (LET ((NEW (MAKNAM (EXPLODEN SYMBOL))))
    (WHEN WITH-PROPERTIES
      (SETPLIST NEW (PLIST SYMBOL))
      (AND (BOUNDP SYMBOL) (SET NEW (SYMEVAL SYMBOL))))
    NEW))

(DEFUN SYMBOLCONC (&REST ATOMS)
  "The symbol whose name is made of the names of the atoms."
  (IMPLODE (MAPCAN #'EXPLODEN ATOMS)))

(DEFUN CATENATE (&REST ATOMS) "One string made of several." (APPLY #'STRING-APPEND ATOMS))
(DEFUN GET_PNAME (SYMBOL) "A symbol's name, as a string." (STRING-APPEND SYMBOL))
(DEFUN MAKE_ATOM (STRING) "A new symbol with this name." (MAKNAM (EXPLODEN STRING)))
(DEFUN STRINGLENGTH (STRING) "The number of characters in a string." (FLATC STRING))

(DEFUN SUBSTR (STRING START &OPTIONAL (COUNT (FLATC STRING)))
  "So many characters of a string, from a position that counts from 1."
  (SUBSTRING STRING (1- START) (+ START COUNT -1)))

(DEFUN INDEX (STRING PART)
  "Where a part first stands in a string, counting from 1; or 0."
  (DOTIMES (PLACE (FLATC STRING) 0)
    (AND (SAMEPNAMEP PART (SUBSTR STRING (1+ PLACE) (FLATC PART))) (RETURN (1+ PLACE)))))

(DEFUN ARGS (NAME &OPTIONAL (NEW NIL IS-GIVEN))
  "Gives or notes how many arguments a function takes, as (NIL . n) or (least . most)."
  (LET (((LEAST . MOST) (ARITY NAME)))
    (COND (IS-GIVEN (PUTPROP NAME NEW 'ARGS) NAME)
          ((GET NAME 'ARGS))
          (LEAST (IF (EQUAL LEAST MOST) (CONS NIL MOST) (CONS LEAST (OR MOST 510)))))))

(DEFUN FMAKUNBOUND (NAME)
  "Takes away a name's definition."
  (DOLIST (KIND '(EXPR FEXPR MACRO) NAME) (REMPROP NAME KIND)))

(DEFUN SASSQ (KEY PAIRS OTHERWISE)
  "Like ASSQ, but if no pair has the key it calls a function of no arguments."
  (OR (ASSQ KEY PAIRS) (FUNCALL OTHERWISE)))

(DEFUN *APPEND (U V) "APPEND of two lists." (APPEND U V))
(DEFUN *NCONC (U V) "NCONC of two lists." (NCONC U V))
(DEFUN *PLUS (X Y) "PLUS of two numbers." (PLUS X Y))
(DEFUN *TIMES (X Y) "TIMES of two numbers." (TIMES X Y))
(DEFUN *LESS (X Y) "LESSP of two numbers." (LESSP X Y))
(DEFUN *GREAT (X Y) "GREATERP of two numbers." (GREATERP X Y))

(DEFUN SXHASH (X)
  "A number that is the same for S-expressions that are EQUAL."
  (LET ((BASE 8)) (CHECKSUM X)))

(DEFUN MAKNUM (X) "A number that is the same for values that are EQ, while they last." (ADDRESS X))

(DEFUN FIXNUMP (X) "Whether it is an integer that fits a word." (AND (FIXP X) (NOT (BIGP X))))
(DEFUN FLONUMP (X) "Whether it is a floating-point number." (FLOATP X))

(DEFUN BIGP (X)
  "Whether it is an integer too large for a word of 36 bits."
  (AND (FIXP X) (NOT (<= -34359738368 X 34359738367))))

(DEFUN HAIPART (X COUNT)
  "The highest so many bits of an integer's size, or if the count is negative the lowest."
  (IF (MINUSP COUNT)
      (REMAINDER (ABS X) (EXPT 2 (- COUNT)))
      (QUOTIENT (ABS X) (EXPT 2 (MAX 0 (- (HAULONG X) COUNT))))))

(DEFUN FSC (X COUNT)
  "A floating-point number times a power of 2."
  (OR (FLOATP X) (MISTAKE "{who} cannot take {0} for the bits of a PDP-10's float." NIL X))
  (TIMES X (EXPT 2.0 COUNT)))

(DEFUN LOGNOT (X) "The word with each bit turned." (- -1 X))
(DEFUN BIT-TEST (X Y) "Whether two words have a bit in common." (NOT (ZEROP (LOGAND X Y))))

(DEFUN ASH (X COUNT)
  "Shifts a word, keeping its sign."
  (IF (MINUSP X) (LOGNOT (LSH (LOGNOT X) COUNT)) (LSH X COUNT)))

(DEFUN BYTE-MASK (BYTE) (1- (LSH 1 (LOGAND BYTE 63))))

(DEFUN LDB (BYTE WORD)
  "A part of a word. In octal, the byte is two digits for its place and two for its size."
  (LOGAND (LSH WORD (- (LSH BYTE -6))) (BYTE-MASK BYTE)))

(DEFUN DPB (VALUE BYTE WORD)
  "The word, with the value in place of that part."
  (LOGXOR WORD (LSH (LOGAND (LOGXOR VALUE (LDB BYTE WORD)) (BYTE-MASK BYTE)) (LSH BYTE -6))))

(DEFUN LOAD-BYTE (WORD PLACE SIZE)
  "LDB, with the byte in two parts."
  (LDB (+ (* 64 PLACE) SIZE) WORD))

(DEFUN DEPOSIT-BYTE (WORD PLACE SIZE VALUE)
  "DPB, with the byte in two parts."
  (DPB VALUE (+ (* 64 PLACE) SIZE) WORD))

(DEFUN ARRAY-TYPE (TABLE) "The kind of an array." (CAR (ARRAYDIMS TABLE)))
(DEFUN ARRAY-DIMENSION-N (N TABLE) "A size of an array, counting from 1." (NTH N (ARRAYDIMS TABLE)))

(DEFUN *REARRAY (NAME &OPTIONAL KIND &REST SIZES)
  "Gives a named array new sizes, keeping its elements in their order. With none, takes it away."
  (IF SIZES
      (LET ((OLD (GET NAME 'ARRAY)))
        (FILLARRAY (LEXPR-FUNCALL #'*ARRAY NAME KIND SIZES) OLD))
      (AND (SYMBOLP NAME) (REMPROP NAME 'ARRAY) T)))
