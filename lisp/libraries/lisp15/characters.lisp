;;; LISP 1.5's reading and printing, and its functions of characters.

(DEFVAR READTABLE (NEW-READTABLE '|LISP1.5|))
(DEFVAR OBARRAY (NEW-OBARRAY))
(DEFVAR KEYBOARD (NEW-KEYBOARD))
(DEFVAR BUFFER NIL)                     ; the characters that PACK has been given, the last first

(DEFUN (PRINT PUNCH) (X) "Prints an S-expression and ends the line." (PRIN1 X) (TERPRI) X)
(DEFUN READ () "The next S-expression that is typed." (CAR (NEXT-TERM KEYBOARD)))

(DEFUN ADVANCE ()
  "The next character that is typed, or $EOR$ at the end of a line. CURCHAR becomes that too."
  (LET ((CODE (NEXT-CODE KEYBOARD)))
    (IF (= CODE 10)
        (ADVANCE)
        (CSET 'CURCHAR (IF (= CODE 13) '$EOR$ (CHARACTER-FOR CODE))))))

(DEFUN STARTREAD () "The first character of a new line." (ENDREAD) (ADVANCE))

(DEFUN ENDREAD ()
  "Passes over the rest of the line."
  (IF (PLUSP (UNREAD-COUNT KEYBOARD)) (NEXT-LINE KEYBOARD))
  (CSET 'CURCHAR '$EOR$))

(DEFUN CHARACTER-FOR (CODE) (IF (<= 48 CODE 57) (- CODE 48) (INTERN (ASCII CODE))))

(DEFUN UNPACK (NAME)
  "A list of the characters of a name."
  (BOOK:MAPCAR #'CHARACTER-FOR (EXPLODEN NAME)))
(DEFUN CLEARBUFF () "Empties the buffer of PACK." (SETQ BUFFER NIL))

(DEFUN PACK (CHARACTER)
  "Adds a character to a buffer."
  (PUSH (CAR (EXPLODEN CHARACTER)) BUFFER) NIL)

(DEFUN MKNAM ()
  "A name made of the characters in the buffer, for INTERN. It empties the buffer."
  (PROG1 (MAKNAM (REVERSE BUFFER)) (CLEARBUFF)))

(DEFUN NUMOB ()
  "The number that the characters in the buffer spell. It empties the buffer."
  (CAR (NEXT-TERM (TEXT-INPUT (MKNAM)))))

(DEFUN INTERN (NAME) "The symbol that READ would give for a name." (ENTER OBARRAY NAME))
(DEFUN REMOB (NAME) "Makes READ forget a symbol." (EXPEL OBARRAY NAME) NIL)
(DEFUN LITER (X) "Whether it is a letter." (AND (= (FLATC X) 1) (<= 65 (CAR (EXPLODEN X)) 90)))
(DEFUN DIGIT (X) "Whether it is a digit." (AND (FIXP X) (<= 0 X 9)))
(DEFUN OPCHAR (X) "Whether it is one of + - / * =." (MEMBER X '(+ - |/| * =)))
(DEFUN DASH (X) "Whether it is a minus sign." (EQ X '-))
