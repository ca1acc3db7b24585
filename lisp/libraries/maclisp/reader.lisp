;;; What governs MACLISP's reader: the readtable, the # macro and the obarray.
;;; These files are themselves in the book's Lisp, so their numbers are decimal.

(DEFVAR IBASE 8 "The radix in which integers are read. One that ends in a point is decimal.")
(DEFVAR BASE 8 "The radix in which integers are printed.")
(DEFVAR *NOPOINT NIL "If not NIL, a decimal integer is printed without a point after it.")

;;; The readtable. A character's entry is (bits translation macro).

(DEFVAR MACRO-BIT 2048)
(DEFVAR SPLICING-BIT 32)
(DEFVAR MACRO-SYNTAX 133440)
(DEFVAR SINGLE-SYNTAX 196928)
(DEFVAR SHARP-SYNTAX 2336)              ; a splicing macro, but only at the start of a name
(DEFVAR LETTER-SYNTAX 2)

(DEFUN STANDARD-READTABLE ()
  (LET ((TABLE (NEW-READTABLE 'MACLISP)))
    (SET-ENTRY TABLE "#" SHARP-SYNTAX "#" #'SHARP)
    TABLE))

(DEFVAR READTABLE (PUTPROP 'READTABLE (STANDARD-READTABLE) 'ARRAY)
  "The table that says what each character means to the reader.")

(DEFUN SETSYNTAX (CHARACTER SYNTAX MEANING)
  "Makes a character a MACRO, a SPLICING macro or SINGLE, or gives it bits or another's syntax.
   The meaning is the macro's function, or else what the character is translated to.

   (SETSYNTAX '! 'MACRO '(LAMBDA () (LIST 'NOT (READ)))) '!P ⇒ (NOT P)"
  (LET (((BITS TRANSLATION MACRO) (ENTRY READTABLE CHARACTER)))
    (COND ((NOT (MEMQ SYNTAX '(MACRO SPLICING)))
           (COND ((FIXP SYNTAX) (SETQ BITS SYNTAX))
                 ((EQ SYNTAX 'SINGLE) (SETQ BITS SINGLE-SYNTAX))
                 (SYNTAX (LET ((MODEL (ENTRY (STANDARD-READTABLE) SYNTAX)))
                           (SETQ BITS (CAR MODEL) MACRO (CADDR MODEL)))))
           (SET-ENTRY READTABLE CHARACTER BITS (OR MEANING TRANSLATION)
                      (AND (HAS-BIT BITS MACRO-BIT) MACRO)))
          (MEANING
           (SET-ENTRY READTABLE CHARACTER
                      (+ MACRO-SYNTAX (IF (EQ SYNTAX 'SPLICING) SPLICING-BIT 0))
                      CHARACTER MEANING))
          (MACRO (LET ((MODEL (ENTRY (STANDARD-READTABLE) CHARACTER)))
                   (SET-ENTRY READTABLE CHARACTER (IF (CADDR MODEL) LETTER-SYNTAX (CAR MODEL))
                              (CADR MODEL) NIL))))
    T))

(DEFUN HAS-BIT (BITS BIT) (PLUSP (LOGAND BITS BIT)))

(DEFUN TRANSLATED (CHARACTER) (CADR (ENTRY READTABLE CHARACTER)))

(DEFUN MACRO-OF (CHARACTER)
  (LET (((BITS NIL MACRO) (ENTRY READTABLE CHARACTER)))
    (AND MACRO (LIST MACRO (AND (HAS-BIT BITS SPLICING-BIT) 'SPLICING)))))

;; While a macro runs, READ and its kin go on from where the macro's character stood.
(DEFVAR MACRO-INPUT NIL)
(DEFUN RUN-MACRO (MACRO MACRO-INPUT) (FUNCALL MACRO))

(DEFUN READLIST (CHARACTERS)
  "The S-expression that READ would make of a list of characters.

   (READLIST '(/1 /0)) ⇒ 10"
  (CAR (OR (NEXT-TERM (TEXT-INPUT (MAKNAM CHARACTERS)))
           (MISTAKE "{who} finds no S-expression in {0}." NIL CHARACTERS))))

;;; The # macro. It splices, so that it can give nothing.

(DEFVAR SKIPPING NIL)                   ; the term in hand is meant for another Lisp
(DEFVAR SHARP-MACROS NIL)               ; the program's own: (code splices peeks function)
(DEFVAR |#-SYMBOLIC-CHARACTERS-TABLE|
  (MAPCAR #'(LAMBDA (ROW) (CONS (CAR ROW) (CADR ROW)))
          '((NULL 0) (ALPHA 2) (BETA 3) (EPSILON 6) (BELL 7) (BACKSPACE 8) (BS 8) (TAB 9)
            (LINEFEED 10) (LF 10) (VT 11) (FORM 12) (FORMFEED 12) (FF 12) (RETURN 13) (NEWLINE 13)
            (CR 13) (NL 13) (ALTMODE 27) (ALT 27) (BACK-NEXT 31) (SPACE 32) (SP 32) (DELETE 127)
            (RUBOUT 127) (HELP 2120)))
  "The names that the reader knows for characters, as pairs (name . code).")

(DEFUN SHARP ()
  (DO ((NUMBER NIL (+ (* 10 (OR NUMBER 0)) (- (TYI) 48))))
      ((NOT (<= 48 (TYIPEEK) 57))
       (LET* ((CODE (TRANSLATED (TYIPEEK)))
              ((NIL SPLICES PEEKS MACRO) (ASSOC CODE SHARP-MACROS)))
         (OR PEEKS (TYI))
         (COND ((NULL MACRO) (STANDARD-SHARP (ASCII CODE) NUMBER))
               (SPLICES (FUNCALL MACRO NUMBER))
               (T (LIST (FUNCALL MACRO NUMBER))))))))

(DEFUN STANDARD-SHARP (KEY NUMBER)
  (CASEQ (IF (EQ KEY (ASCII 124)) 'BAR KEY)
    (|'| (LIST (LIST 'FUNCTION (READ))))
    (+ (READ-IF (FEATUREP (READ))))
    (- (READ-IF (NOT (FEATUREP (READ)))))
    (M (READ-IF T))
    (Q (READ-IF (FEATUREP 'LISPM)))
    (N (READ-IF (FEATUREP 'NIL)))
    ((|.| |,|) (LIST (IF SKIPPING (READ) (EVAL (READ)))))
    (% (LIST (IF SKIPPING (READ) (MACROEXPAND (READ)))))
    (|/| (LIST (TYI)))
    (^ (LIST (LOGXOR 64 (TRANSLATED (TYI)))))
    (|\| (LIST (NAMED-CODE (READ))))
    (O (READ-IN-RADIX 8))
    (X (READ-IN-RADIX 16))
    (B (READ-IN-RADIX 2))
    (R (READ-IN-RADIX (OR NUMBER 10)))
    (BAR (DO () ((AND (= (TYI) 124) (= (TYIPEEK) 35)) (TYI) NIL)))
    (T (IF SKIPPING
           (LIST KEY)
           (MISTAKE "The reader knows no #{0}."
                    "If # is meant as a letter, as before 1979, first run (SETSYNTAX '/# 2 NIL)."
                    KEY)))))

(DEFUN READ-IF (WANTED)
  (LET ((SKIPPING (OR SKIPPING (NOT WANTED))))
    (LET ((TERM (READ))) (AND WANTED (LIST TERM)))))

(DEFUN NAMED-CODE (NAME)
  (COND ((CDR (ASSQ NAME |#-SYMBOLIC-CHARACTERS-TABLE|)))
        ((OR SKIPPING (= (FLATC NAME) 1)) (CAR (EXPLODEN NAME)))
        (T (MISTAKE "No character is called {0}." "#/A is the code of A." NAME))))

(DEFUN READ-IN-RADIX (IBASE)
  (LET ((TERM (READ)))
    (LIST (IF (SYMBOLP TERM) (LETTERED-NUMBER (EXPLODEN TERM) 0) TERM))))

(DEFUN LETTERED-NUMBER (CODES SO-FAR)
  (IF CODES
      (LETTERED-NUMBER (CDR CODES)
                       (+ (* SO-FAR IBASE) (- (CAR CODES) (IF (< (CAR CODES) 65) 48 55))))
      SO-FAR))

(DEFUN SETSYNTAX-SHARP-MACRO (CHARACTER KIND MACRO &OPTIONAL IGNORE)
  "Makes # and the character call a function of the number between them.
   The kind is MACRO, SPLICING, PEEK or PEEK-SPLICING."
  (PUSH (LIST (TRANSLATED CHARACTER)
              (MEMQ KIND '(SPLICING PEEK-SPLICING))
              (MEMQ KIND '(PEEK PEEK-MACRO PEEK-SPLICING))
              MACRO)
        SHARP-MACROS)
  CHARACTER)

(DEFUN DEFSHARP FEXPR (DEFINITION)
  "(DEFSHARP character [kind] (number) term…) is short for a call of SETSYNTAX-SHARP-MACRO."
  (LET* (((CHARACTER . REST) DEFINITION)
         (KIND (IF (ATOM (CAR REST)) (POP REST) 'MACRO)))
    (SETSYNTAX-SHARP-MACRO CHARACTER KIND
                           (LIST* 'LAMBDA (LIST (OR (CAAR REST) 'IGNORE)) (CDR REST)))))

;;; The obarray

(DEFVAR USUAL-OBARRAY (NEW-OBARRAY))
(DEFVAR OBARRAY (PUTPROP 'OBARRAY USUAL-OBARRAY 'ARRAY)
  "The table in which the reader looks up the names of symbols.")

(DEFUN INTERN (SYMBOL)
  "The symbol of that name in the obarray, which this becomes if there is none."
  (ENTER OBARRAY (IF (STRINGP SYMBOL) (MAKNAM (EXPLODEN SYMBOL)) SYMBOL)))

(DEFUN IMPLODE (CHARACTERS)
  "The symbol in the obarray that is spelt by a list of characters or their codes."
  (ENTER OBARRAY (MAKNAM CHARACTERS)))

(DEFUN REMOB (SYMBOL)
  "Takes a symbol out of the obarray, so that its name will read as a new one.

   (SETQ OLD 'A1) (REMOB OLD) (EQ OLD 'A1) ⇒ NIL"
  (EXPEL OBARRAY SYMBOL)
  NIL)

(DEFUN MAPATOMS (ACTION &OPTIONAL (TABLE OBARRAY))
  "Applies a function to each symbol of an obarray."
  (MAPC ACTION (SYMBOLS-IN TABLE))
  T)

(DEFUN MAKOBLIST (NAME)
  "With NIL, the obarray's lists of symbols. With a name, makes a copy of it under that name."
  (IF NAME (*ARRAY NAME 'OBARRAY) (LISTARRAY OBARRAY)))

(DEFUN *ARRAY (NAME KIND &REST SIZES)
  "Makes an array of kind T, FIXNUM or FLONUM; or a copy of the READTABLE or the OBARRAY.
   After READTABLE, T asks for the standard one. After OBARRAY, NIL asks for an empty one."
  (LET* ((MODEL (CAR SIZES))
         (TABLE (CASEQ KIND
                  (READTABLE (IF (EQ MODEL T)
                                 (STANDARD-READTABLE)
                                 (NEW-READTABLE (OR MODEL READTABLE))))
                  (OBARRAY (NEW-OBARRAY (IF (OR (NULL SIZES) (EQ MODEL T)) OBARRAY MODEL))))))
    (COND (TABLE (IF NAME (PROG1 NAME (PUTPROP NAME TABLE 'ARRAY)) TABLE))
          (SIZES (LEXPR-FUNCALL #'BOOK:*ARRAY NAME KIND SIZES))
          (T (MISTAKE "{who} needs a size after the kind." "An example is (ARRAY ROW T 5).")))))

(DEFMACRO ARRAY (NAME KIND &REST SIZES)
  "Like *ARRAY, but the name and the kind are not evaluated."
  (IF (AND SIZES (NOT (MEMQ KIND '(READTABLE OBARRAY))))
      `(BOOK:ARRAY ,NAME ,KIND ,@SIZES)
      `(*ARRAY ',NAME ',KIND ,@SIZES)))
