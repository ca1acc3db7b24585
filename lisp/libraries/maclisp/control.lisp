;;; FUNARGs, break points and the macros of later MACLISP.

(DEFMACRO *FUNCTION (F)
  "Like FUNCTION, but the function will run among the bindings that are in force now.

   (LET ((F (LET ((X 'KEPT)) (*FUNCTION (LAMBDA () X)))) (X 'OTHER)) (FUNCALL F)) ⇒ KEPT"
  `(WITH-BINDINGS (BOOK:FUNCTION ,F)))

(DEFMACRO BREAK (&OPTIONAL NAME (TEST T))
  "If the test holds, evaluates what is typed at the prompt, until $P or (RETURN value)."
  `(AND ,TEST (BREAK-LOOP ',NAME)))

(DEFUN *BREAK (TEST NAME)
  "Like BREAK, but it evaluates both arguments, and the test comes first."
  (AND TEST (BREAK-LOOP NAME)))

(DEFUN BREAK-LOOP (NAME)
  (LET ((^Q NIL) (^W NIL) (MACRO-INPUT NIL))
    (NOTE "BKPT " NAME "  (Type $P to go on.)")
    (DO () (NIL)
      (LET ((TERM (CAR (ERRSET (READ)))))
        (COND ((MEMQ TERM (LIST '$P (IMPLODE '(27 P)))) (RETURN NIL))
              ((AND (PAIRP TERM) (EQ (CAR TERM) 'RETURN)) (RETURN (EVAL (CADR TERM))))
              (T (ERRSET (PROGN (PRIN1 (EVAL TERM)) (TERPRI)))))))))

(DEFMACRO DESETQ (&REST PATTERNS-AND-TERMS)
  "Like SETQ, but a list of variables takes a value apart.

   (DESETQ (A . B) '(1 2)) B ⇒ (2)"
  (LET (((PATTERN TERM . REST) PATTERNS-AND-TERMS))
    `(PROGN ,(COND ((NULL PATTERN) TERM)
                   ((ATOM PATTERN) `(SETQ ,PATTERN ,TERM))
                   (T `(LET ((WHOLE ,TERM))
                         (DESETQ ,(CAR PATTERN) (CAR WHOLE) ,(CDR PATTERN) (CDR WHOLE))
                         WHOLE)))
            ,@(AND REST `((DESETQ ,@REST))))))

(DEFMACRO SETQ-IF-UNBOUND (VARIABLE TERM &REST MORE)
  "Gives each variable a value, unless it has one."
  `(PROGN (DEFVAR ,VARIABLE ,TERM) ,@(AND MORE `((SETQ-IF-UNBOUND ,@MORE)))))

(DEFMACRO DEFMACRO-DISPLACE (&REST DEFINITION)
  "The same as DEFMACRO: here every macro call is expanded only once."
  `(DEFMACRO ,@DEFINITION))

(DEFUN MACROMEMO (CALL EXPANSION NAME)
  "Gives the expansion. It need not be noted: here every macro call is expanded only once.

   (MACRO ONE (X) (OR (MACROFETCH X) (MACROMEMO X 1 'ONE))) (ONE) ⇒ 1"
  EXPANSION)

(DEFUN FERROR (IGNORE TEMPLATE &REST ARGUMENTS)
  "Stops the program with a message that FORMAT fills in."
  (ERROR (LEXPR-FUNCALL #'FORMAT NIL TEMPLATE ARGUMENTS)))

;;; As in MACLISP, the values after the first wait in a variable for whoever asks next.

(DEFVAR MORE-VALUES NIL)

(DEFUN VALUES (&REST ALL)
  "Gives its first argument, and keeps the others for MULTIPLE-VALUE and its kin."
  (SETQ MORE-VALUES (CDR ALL))
  (CAR ALL))

(DEFMACRO MULTIPLE-VALUE-LIST (TERM)
  "A list of all that VALUES has given for the term.

   (MULTIPLE-VALUE-LIST (VALUES 1 2)) ⇒ (1 2)"
  `(PROGN (SETQ MORE-VALUES NIL) (CONS ,TERM MORE-VALUES)))

(DEFMACRO MULTIPLE-VALUE (VARIABLES TERM)
  "Assigns the term's values to the variables."
  `(CAR (DESETQ ,VARIABLES (MULTIPLE-VALUE-LIST ,TERM))))

(DEFMACRO MULTIPLE-VALUE-BIND (VARIABLES TERM &REST BODY)
  "Binds the variables to the term's values while the body is evaluated."
  `(LET ((,VARIABLES (MULTIPLE-VALUE-LIST ,TERM))) ,@BODY))
