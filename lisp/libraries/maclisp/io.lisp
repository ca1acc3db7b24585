;;; Reading and printing, from and to the terminal or files.

(DEFVAR KEYBOARD (NEW-KEYBOARD))
(DEFVAR SCREEN (NEW-SCREEN))
(DEFVAR TYI KEYBOARD "The terminal, as a file to read from.")
(DEFVAR TYO SCREEN "The terminal, as a file to print on.")
(DEFVAR INFILE T "The file that is read when ^Q is on.")
(DEFVAR INSTACK NIL "The files that INFILE will go back to.")
(DEFVAR OUTFILES NIL "The files that are printed on when ^R is on.")
(DEFVAR MSGFILES (LIST T) "The files that notes are printed on.")
(DEFVAR ^Q NIL "If not NIL, input comes from INFILE and not from the terminal.")
(DEFVAR ^R NIL "If not NIL, output goes to the OUTFILES too.")
(DEFVAR ^W NIL "If not NIL, output does not go to the terminal.")
(DEFVAR (PRINLEVEL PRINLENGTH) NIL "If a number, it limits the depth or length of a printed list.")

;;; Input

(DEFUN SELECTED-FILE () (AND ^Q (NOT (EQ INFILE KEYBOARD)) (FILEP INFILE) INFILE))

(DEFUN LEAVE-FILE ()
  (SHUT INFILE)
  (SETQ INFILE (OR (POP INSTACK) T))
  (SETQ ^Q (NOT (EQ INFILE T))))

(DEFUN INPUT-FILE (FILE)
  (COND ((NULL FILE) (OR MACRO-INPUT (SELECTED-FILE) KEYBOARD))
        ((EQ FILE T) KEYBOARD)
        (T FILE)))

;; The options are a file and a value for its end, in either order, and each may be missing.
(DEFUN TAKE (NEXT OPTIONS)
  (LET* ((GIVEN (OR (FIRST-FILE OPTIONS) (CAR (MEMQ T OPTIONS))))
         (AT-END (IF GIVEN (DELQ GIVEN (APPEND OPTIONS NIL) 1) OPTIONS))
         (FILE (INPUT-FILE GIVEN)))
    (COND ((FUNCALL NEXT FILE))
          ((EOFFN FILE)
           (LET ((ANSWER (FUNCALL (EOFFN FILE) FILE (CAR AT-END))))
             (COND ((NULL ANSWER) (END-OF FILE) (TAKE NEXT AT-END))
                   ((EQ ANSWER T) (TAKE NEXT AT-END))
                   (T (LIST ANSWER)))))
          (AT-END (END-OF FILE) (LAST AT-END))
          ((OR GIVEN MACRO-INPUT)
           (MISTAKE "{who} has come to the end of {0}."
                    "To be given a value there instead, name one: (READ FILE 'END)." FILE))
          (T (LEAVE-FILE) (TAKE NEXT NIL)))))

(DEFUN END-OF (FILE) (AND (EQ FILE (SELECTED-FILE)) (LEAVE-FILE)))

(DEFUN FIRST-FILE (OPTIONS)
  (COND ((NULL OPTIONS) NIL) ((FILEP (CAR OPTIONS)) (CAR OPTIONS)) (T (FIRST-FILE (CDR OPTIONS)))))

(DEFUN TAKE-CODE (FILE) (LET ((CODE (NEXT-CODE FILE))) (AND CODE (LIST CODE))))
(DEFUN TAKE-CHARACTER (FILE) (MAPCAR #'ASCII (TAKE-CODE FILE)))
;; The programs that read lines were written for terminals that had only capitals.
(DEFUN TAKE-LINE (FILE)
  (LET ((LINE (NEXT-LINE FILE)))
    (AND LINE (LIST (MAKNAM (MAPCAR (IF (EQ FILE KEYBOARD) #'TRANSLATED #'+) (EXPLODEN LINE)))))))

(DEFUN READ (&REST FILE-AND-END)
  "The next S-expression. A file may be given, and a value for when it has ended."
  (CAR (TAKE #'NEXT-TERM FILE-AND-END)))

(DEFUN TYI (&REST FILE-AND-END)
  "The code of the next character. A line ends in 15, and in a file then 12, in octal."
  (CAR (TAKE #'TAKE-CODE FILE-AND-END)))

(DEFUN READCH (&REST FILE-AND-END)
  "The next character, as a symbol."
  (CAR (TAKE #'TAKE-CHARACTER FILE-AND-END)))

(DEFUN READLINE (&REST FILE-AND-END)
  "The rest of the line, as a symbol. One that is typed comes in capitals."
  (CAR (TAKE #'TAKE-LINE FILE-AND-END)))

(DEFUN TYIPEEK (&OPTIONAL WANTED FILE (AT-END 3))
  "The code that TYI would give. It first passes all before a wanted code, or with T all blanks."
  (DO ((FILE (INPUT-FILE (IF (FILEP WANTED) WANTED FILE))))
      (NIL)
    (LET ((CODE (PEEK-CODE FILE)))
      (COND ((NULL CODE) (RETURN AT-END))
            ((AND (EQ WANTED T) (= CODE 59)) (NEXT-LINE FILE))
            ((IS-WANTED CODE WANTED) (RETURN CODE))
            (T (NEXT-CODE FILE))))))

(DEFUN IS-WANTED (CODE WANTED)
  (COND ((EQ WANTED T) (> CODE 32))
        ((NOT (FIXP WANTED)) T)
        ((< WANTED 512) (= CODE WANTED))
        (T (HAS-BIT (CAR (ENTRY READTABLE CODE)) (LSH WANTED -9)))))

(DEFUN LISTEN (&OPTIONAL (FILE T))
  "The number of characters that have been typed and not yet read."
  (UNREAD-COUNT (INPUT-FILE FILE)))

(DEFUN CLEAR-INPUT (&OPTIONAL (FILE T))
  "Forgets what has been typed and not yet read."
  (AND (EQ (INPUT-FILE FILE) KEYBOARD) (PLUSP (LISTEN)) (NEXT-LINE KEYBOARD) T))

(DEFUN INPUSH (FILE)
  "Makes a file the INFILE, and saves the old one. With -1, goes back to that."
  (COND ((EQUAL FILE -1) (SETQ INFILE (OR (POP INSTACK) T)))
        ((NOT (EQUAL FILE 0)) (PUSH INFILE INSTACK) (SETQ INFILE FILE)))
  (SETQ ^Q (NOT (EQ INFILE T)))
  INFILE)

;;; Output

(DEFUN PUT (X READABLY FILES)
  (DOLIST (FILE (COND ((NULL FILES) (APPEND (AND ^R OUTFILES) '(T)))
                      ((ATOM FILES) (LIST FILES))
                      (T FILES))
                T)
    (COND ((NOT (EQ FILE T)) (WRITE FILE X READABLY))
          ((NOT ^W) (WRITE SCREEN X READABLY)))))

(DEFUN ABRIDGED (X DEPTH)
  (COND ((OR (ATOM X) (NOT (OR PRINLEVEL PRINLENGTH))) X)
        ((AND PRINLEVEL (>= DEPTH PRINLEVEL)) '|#|)
        (T (DO ((REST X (CDR REST))
                (KEPT NIL (CONS (ABRIDGED (CAR REST) (1+ DEPTH)) KEPT))
                (COUNT 0 (1+ COUNT)))
               ((ATOM REST) (NRECONC KEPT REST))
             (AND PRINLENGTH (>= COUNT PRINLENGTH) (RETURN (NRECONC KEPT '(|…|))))))))

(DEFUN PRIN1 (X &OPTIONAL FILES)
  "Prints an S-expression so that it can be read back. It may be given a file, or a list of them."
  (PUT (ABRIDGED X 0) T FILES))

(DEFUN PRINC (X &OPTIONAL FILES)
  "Prints an S-expression without slashes, bars or quotation marks."
  (PUT (ABRIDGED X 0) NIL FILES))

(DEFUN PRINT (X &OPTIONAL FILES)
  "Starts a new line, prints as PRIN1 does, and adds a space."
  (TERPRI FILES)
  (PRIN1 X FILES)
  (PUT " " NIL FILES))

(DEFUN TERPRI (&OPTIONAL FILES)
  "Starts a new line."
  (PUT (ASCII 13) NIL FILES)
  (PUT (ASCII 10) NIL FILES)
  NIL)

(DEFUN (TYO +TYO) (CODE &OPTIONAL FILES)
  "Prints the character that has this code."
  (PUT (ASCII CODE) NIL FILES))

(DEFUN FORMAT (FILES TEMPLATE &REST ARGUMENTS)
  "Fills in a template as the book's FORMAT does. It gives the text for NIL, or prints it on files."
  (LET ((IS-PLAIN (OR (NULL FILES) (AND (MEMQ FILES (LIST T SCREEN)) (NOT ^R) (NOT ^W)))))
    (LET ((TEXT (LEXPR-FUNCALL #'BOOK:FORMAT (AND IS-PLAIN FILES) TEMPLATE ARGUMENTS)))
      (IF IS-PLAIN TEXT (NOT (PUT TEXT NIL (AND (NOT (EQ FILES T)) FILES)))))))

(DEFUN (SPRINTER SPRINT SPRIN1) (TERM &REST IGNORE)
  "Prints a term on lines of its own, indented to show its structure."
  (OR (ZEROP (CHARPOS T)) (TERPRI))
  (PRINC (INDENTED TERM)))

(DEFUN (Y-OR-N-P YES-OR-NO-P) (&OPTIONAL (TEMPLATE "") &REST ARGUMENTS)
  "Prints a question as FORMAT does, and tells whether the answer starts with Y."
  (LEXPR-FUNCALL #'FORMAT T (STRING-APPEND "~&" TEMPLATE " (Y or N) ") ARGUMENTS)
  (CLEAR-INPUT)
  (EQ (GETCHAR (READLINE T) 1) 'Y))

(DEFUN NOTE (&REST WORDS)
  (OR (ZEROP (CHARPOS T)) (TERPRI MSGFILES))
  (DOLIST (WORD (CONS ";" WORDS)) (PRINC WORD MSGFILES))
  (TERPRI MSGFILES))

(DEFUN CHARPOS (&OPTIONAL (FILE T) IGNORE)
  "The number of characters that have been printed on the present line."
  (COLUMN-OF (IF (MEMQ FILE '(T NIL)) SCREEN FILE)))

(DEFUN CURSORPOS (&REST WHERE)
  "With no place, (0 . column). The cursor cannot move, so otherwise it gives NIL; A starts a line."
  (COND ((OR (NULL WHERE) (AND (NULL (CDR WHERE)) (OR (EQ (CAR WHERE) T) (FILEP (CAR WHERE)))))
         (CONS 0 (CHARPOS T)))
        ((EQ (CAR WHERE) 'A) (OR (ZEROP (CHARPOS T)) (TERPRI)) T)))

(DEFUN IOC FEXPR (LETTERS)
  "Acts as control characters did: Q and S turn ^Q on and off, R and T ^R, and W and V ^W."
  (DOLIST (LETTER (EXPLODEC (CAR LETTERS)) T)
    (CASEQ LETTER
      ((Q S) (SETQ ^Q (EQ LETTER 'Q)))
      ((R T) (SETQ ^R (EQ LETTER 'R)))
      ((W V) (SETQ ^W (EQ LETTER 'W))))))

(DEFMACRO IOG (LETTERS &REST TERMS)
  "Evaluates the terms with ^Q, ^R and ^W off, but for those that the letters turn on."
  `(LET (^Q ^R ^W) ,(AND LETTERS `(IOC ,LETTERS)) ,@TERMS))
