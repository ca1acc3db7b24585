;;; LISP 1.5, where it differs from the book's Lisp. These files are themselves in the book's Lisp.

;;; Constants

(DEFUN CSET (NAME VALUE)
  "Makes a name a constant. No binding of that name then hides it.

   CSET (PI 3.14) ⇒ 3.14"
  (MAKE-CONSTANT NAME VALUE))

(DEFMACRO CSETQ (NAME TERM)
  "Like CSET, but the name is not evaluated."
  `(CSET ',NAME ,TERM))

(DEFVAR FIRST-CONSTANTS
  (BOOK:MAPC #'CSET
        '(F BLANK COMMA DASH DOLLAR EQSIGN LPAR PERIOD PLUSS RPAR SLASH STAR EOF EOR)
        '(NIL | | |,| - $ = |(| |.| + |)| |/| * $EOF$ $EOR$)))

;;; Truth is always *T*.

(DEFMACRO AND (&REST TERMS)
  "*T* if no term is NIL. Those after one that is are not evaluated."
  `(IF (BOOK:AND ,@TERMS) T NIL))

(DEFMACRO OR (&REST TERMS)
  "*T* as soon as a term is not NIL."
  `(IF (BOOK:OR ,@TERMS) T NIL))

(DEFUN MEMBER (X ITEMS)
  "*T* if an element of the list is EQUAL to X.

   MEMBER (B (A B C)) ⇒ *T*"
  (IF (BOOK:MEMBER X ITEMS) T NIL))

(DEFMACRO SELECT (KEY &REST CLAUSES)
  "(SELECT key (term result)… default) gives the result for the first term EQUAL to the key."
  `(LET ((WANTED ,KEY))
     (COND ,@(BOOK:MAPCAR (LAMBDA (CLAUSE) `((EQUAL WANTED ,(CAR CLAUSE)) ,@(CDR CLAUSE)))
                     (BUTLAST CLAUSES))
           (T ,@(LAST CLAUSES)))))

;;; Functions

(DEFMACRO FUNCTION (FN)
  "Makes a FUNARG: the function, with the bindings that are in force now."
  `(WITH-BINDINGS (BOOK:FUNCTION ,FN)))

(DEFUN DEFINE (PAIRS)
  "Defines a function for each (name (LAMBDA …)), and lists the names.

   DEFINE (((TWICE (LAMBDA (X) (LIST X X))))) ⇒ (TWICE)"
  (DEFLIST PAIRS 'EXPR))

(DEFUN TRACE (NAMES)
  "Makes the functions in a list print each call and each value."
  (APPLY #'BOOK:TRACE (LIST NAMES))
  NIL)

(DEFUN UNTRACE (NAMES)
  "Stops the tracing of the functions in a list."
  (BOOK:AND NAMES (APPLY #'BOOK:UNTRACE (LIST NAMES)))
  NIL)

(DEFUN EVALQUOTE (FN ARGUMENTS) "Applies a function to a list of arguments." (APPLY FN ARGUMENTS))

(DEFUN EVLIS (TERMS PAIRS)
  "A list of the values of the terms, with the bindings of an association list."
  (BOOK:MAPCAR (LAMBDA (TERM) (EVAL TERM PAIRS)) TERMS))

(DEFUN ERRORSET (TERM IGNORE PRINTS PAIRS)
  "A list of the term's value, or NIL after an error. The second argument, a limit, is not used."
  (ERRSET (EVAL TERM PAIRS) PRINTS))

;;; The list comes before the function.

(DEFUN MAPLIST (ITEMS FN)
  "A list of the function's values for the list, its CDR, and so on.

   MAPLIST ((A B C) LENGTH) ⇒ (3 2 1)"
  (BOOK:MAPLIST FN ITEMS))

(DEFUN MAPCON (ITEMS FN) "Like MAPLIST, but joins the values by NCONC." (BOOK:MAPCON FN ITEMS))
(DEFUN MAP (ITEMS FN) "Like MAPLIST, but only for the effects." (BOOK:MAP FN ITEMS) NIL)
(DEFUN MAPCAR (ITEMS FN) "Like MAPLIST, but for each element." (BOOK:MAPCAR FN ITEMS))
(DEFUN MAPC (ITEMS FN) "Like MAP, but for each element." (BOOK:MAPC FN ITEMS) NIL)

(DEFUN SEARCH (ITEMS TEST FOUND OTHERWISE)
  "FOUND of the first tail of the list that passes the test, or else OTHERWISE of NIL."
  (COND ((NULL ITEMS) (FUNCALL OTHERWISE NIL))
        ((FUNCALL TEST ITEMS) (FUNCALL FOUND ITEMS))
        (T (SEARCH (CDR ITEMS) TEST FOUND OTHERWISE))))

;;; Property lists

(DEFUN PROP (NAME INDICATOR OTHERWISE)
  "The property list after an indicator, or else the value of a function of no arguments."
  (COND ((CDR (GETL NAME (LIST INDICATOR)))) (T (FUNCALL OTHERWISE))))

(DEFUN ATTRIB (NAME PROPERTIES)
  "Adds indicators and properties to those of a symbol, or joins a list to the end of another."
  (IF (ATOM NAME)
      (DO ((REST PROPERTIES (CDDR REST))) ((NULL REST))
        (BOOK:OR (GET NAME (CAR REST)) (PUTPROP NAME (IF (CDR REST) (CADR REST) T) (CAR REST))))
      (NCONC NAME PROPERTIES))
  PROPERTIES)

(DEFUN REMPROP (NAME INDICATOR) "Takes a property away." (BOOK:REMPROP NAME INDICATOR) NIL)

(DEFUN FLAG (NAMES INDICATOR)
  "Marks each name in a list. GET then finds *T* under the indicator."
  (DOLIST (NAME NAMES) (PUTPROP NAME T INDICATOR)))

(DEFUN REMFLAG (NAMES INDICATOR)
  "Takes the mark away from each name in a list."
  (DOLIST (NAME NAMES) (REMPROP NAME INDICATOR)))

;;; Numbers and arrays

(DEFUN RECIP (X)
  "One divided by a number. For an integer it is 0."
  (IF (FIXP X) 0 (QUOTIENT 1.0 X)))

(DEFUN ARRAY (DECLARATIONS)
  "Makes an array for each (name sizes LIST). (name i) is an element.
   (name (QUOTE SET) x i) stores one."
  (DOLIST (DECLARATION DECLARATIONS)
    (LET (((NAME SIZES) DECLARATION))
      (PUTPROP NAME
               `(LAMBDA (&REST OPERANDS) (ELEMENT ',(LEXPR-FUNCALL #'*ARRAY NIL T SIZES) OPERANDS))
               'EXPR))))

(DEFUN ELEMENT (TABLE OPERANDS)
  (IF (EQ (CAR OPERANDS) 'SET)
      (LEXPR-FUNCALL #'ASET (CADR OPERANDS) TABLE (CDDR OPERANDS))
      (LEXPR-FUNCALL #'AREF TABLE OPERANDS)))

;;; The compiler and the IBM 7090

(DEFUN (COMPILE SPECIAL UNSPECIAL COMMON UNCOMMON) (NAMES)
  "Has no meaning here, where every function is compiled as it is needed. It gives its argument."
  NAMES)

(DEFUN (RECLAIM EXCISE) (&REST IGNORE) "Has no meaning here: it does nothing." NIL)

(DEFUN (LAP OPDEFINE READLAP PUNCHLAP DUMP PAUSE PLB COUNT UNCOUNT SPEAK) (&REST IGNORE)
  "Needs the IBM 7090, so a call is a mistake."
  (MISTAKE "{who} needs the IBM 7090 itself, so it cannot be run here." NIL))
