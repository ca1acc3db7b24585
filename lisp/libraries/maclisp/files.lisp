;;; Files. A name is a path, a namestring "DSK:FOLDER;NAME 3", or a namelist ((DSK FOLDER) NAME 3).

(DEFVAR DEFAULTF '((DSK *) * *) "The namelist that supplies what a name leaves open.")

(DEFUN NAMELIST (FILE)
  "A file's name as ((device folder) name version), with * for what is left open.

   (NAMELIST '(NOTES > DSK HOME)) ⇒ ((DSK HOME) NOTES >)"
  (NAME-PARTS FILE))

(DEFUN NAMESTRING (FILE)
  "A file's name as one symbol."
  (LET ((((DEVICE FOLDER) NAME VERSION) (NAMELIST FILE)))
    (JOINED DEVICE ":" FOLDER ";" NAME " " VERSION)))

(DEFUN SHORTNAMESTRING (FILE)
  "Like NAMESTRING, without the device and the folder."
  (LET (((NIL NAME VERSION) (NAMELIST FILE))) (JOINED NAME " " VERSION)))

(DEFUN JOINED (&REST ATOMS) (MAKNAM (MAPCAN #'EXPLODEN ATOMS)))

(DEFUN MERGEF (FILE OTHER)
  "The first name, with what it leaves open taken from the second."
  (FILLED (NAMELIST FILE) (NAMELIST (OR OTHER DEFAULTF))))

(DEFUN FILLED (PART OTHER)
  (COND ((EQ PART '*) OTHER) ((ATOM PART) PART) (T (MAPCAR #'FILLED PART OTHER))))

(DEFUN COMPLETE (FILE) (IF (STRINGP FILE) FILE (MERGEF FILE NIL)))

(DEFUN DEFAULTF (FILE)
  "Sets the variable DEFAULTF, or with NIL just gives it."
  (SETQ DEFAULTF (MERGEF (OR FILE DEFAULTF) NIL)))

(DEFUN CRUNIT FEXPR (PLACE)
  "The default device and folder, which it first sets if it is given them."
  (CAR (DEFAULTF (AND PLACE (LIST PLACE)))))

(DEFUN PROBEF (FILE)
  "The full name of a file, or NIL if there is none."
  (FIND-FILE (COMPLETE FILE)))

(DEFUN TRUENAME (FILE)
  "The full name of a file that has been opened."
  (NAMELIST FILE))

(DEFUN OPEN (FILE &OPTIONAL (MODES 'IN))
  "A file to read from, or with the mode OUT or APPEND one to print on."
  (LET* ((MODES (IF (ATOM MODES) (LIST MODES) MODES))
         (WRITES (OR (MEMQ 'OUT MODES) (MEMQ 'PRINT MODES) (MEMQ 'APPEND MODES))))
    (DOLIST (MODE MODES)
      (OR (MEMQ MODE '(NIL IN READ OUT PRINT APPEND ASCII DSK TTY BLOCK SINGLE IMAGE NODEFAULT))
          (MISTAKE "{who} has no mode {0}." "A file holds text, and is IN, OUT or APPEND." MODE)))
    (COND ((OR (MEMQ 'TTY MODES) (EQ (CAAR (NAMELIST FILE)) 'TTY)) (IF WRITES SCREEN KEYBOARD))
          ((EQ (CAAR (NAMELIST FILE)) 'NUL) (IF WRITES (NEW-SINK) (TEXT-INPUT "")))
          (WRITES (OPEN-OUTPUT (COMPLETE FILE) (MEMQ 'APPEND MODES)))
          (T (OPEN-INPUT (COMPLETE FILE))))))

(DEFUN OPENI (FILE) "Opens a file to read from." (OPEN FILE 'IN))
(DEFUN OPENO (FILE) "Opens a file to print on." (OPEN FILE 'OUT))
(DEFUN OPENA (FILE) "Opens a file to add to." (OPEN FILE 'APPEND))

(DEFUN CLOSE (FILE)
  "Ends the use of a file."
  (SETQ OUTFILES (REMOVE FILE OUTFILES))
  (PROG1 (SHUT FILE) (END-OF FILE)))

(DEFUN FILEP (X) "Whether it is a file that OPEN has made." (AND (STATE-OF X) T))

(DEFUN DELETEF (FILE)
  "Deletes a file."
  (AND (FILEP FILE) (CLOSE FILE))
  (MOVE-FILE (COMPLETE FILE) NIL))

(DEFUN (RENAMEF RENAME) (FILE NAME)
  "Gives a file another name, and closes it."
  (AND (FILEP FILE) (CLOSE FILE))
  (MOVE-FILE (IF (FILEP FILE) FILE (COMPLETE FILE)) (MERGEF NAME (OR (PROBEF FILE) FILE))))

(DEFUN FILEPOS (FILE &OPTIONAL PLACE)
  "How many characters of a file have been read. With a number, reading goes on from there."
  (PLACE-IN FILE PLACE))

(DEFUN LENGTHF (FILE)
  "The number of characters in a file that is open for reading."
  (+ (PLACE-IN FILE) (UNREAD-COUNT FILE)))

(DEFUN FILE-NOTE (FILE NOTE VALUES)
  (LET ((NOTES (NOTES-ON (IF (MEMQ FILE '(T NIL)) SCREEN FILE))))
    (IF VALUES (PUTPROP NOTES (CAR VALUES) NOTE) (GET NOTES NOTE))))

(DEFUN EOFFN (FILE &REST NEW)
  "Gives or sets the function that is called, with the file and a value, at the end of a file."
  (FILE-NOTE FILE 'EOFFN NEW))

(DEFUN LINEL (FILE &REST NEW)
  "Gives or sets a file's width. It is for programs that lay out text: no line is broken for them."
  (OR (FILE-NOTE FILE 'LINEL NEW) 79))

(DEFVAR LINEL 79 "The width of the terminal, for programs that lay out text.")

;;; Loading

(DEFVAR SYSTEM-FOLDERS '(LISP LIBLSP LIBDOC LIBMAX LSPSRC NILCOM COMLAP COM MACLISP SYS))
(DEFVAR BUILT-IN-LIBRARIES
  '(BACKQ DEFMAC DEFMACRO DEFMAX FORMAT GRIND GRINDE GRINDEF LET MLMAC MLSUB SETF SHARPM SORT TRACE
    UMLMAC))

(DEFUN LOAD (FILE)
  "Evaluates each term of a file. A FASL means its source, and > or no version means the highest."
  (LET ((((DEVICE FOLDER) NAME VERSION) (NAMELIST FILE)))
    (COND ((NOT (OR (MEMQ FOLDER SYSTEM-FOLDERS) (MEMQ DEVICE SYSTEM-FOLDERS)))
           (LOAD-SOURCE FILE VERSION))
          ((MEMQ NAME BUILT-IN-LIBRARIES))
          ((PROBEF FILE) (LOAD-SOURCE FILE VERSION))
          (T (NOTE "The system library " NAME " is not here, so its functions stay undefined.")))
    T))

(DEFVAR LOADING NIL)                    ; SOURCE or FASL, within LOAD

(DEFUN LOAD-SOURCE (FILE VERSION)
  (LET ((INFILE (OPEN FILE)) (^Q T) (INSTACK NIL) (MACRO-INPUT NIL) (SKIPPING NIL)
        (LOADING (IF (EQ VERSION 'FASL) 'FASL 'SOURCE)))
    (IF (EQ LOADING 'FASL) (RUN-AS-COMPILED INFILE) (RUN-FILE INFILE))))

;; The compiler read the source in octal and with a readtable of its own.
;; What the file itself does to that table is then done to the program's.
(DEFUN RUN-AS-COMPILED (FILE)
  (LET ((TABLE (STANDARD-READTABLE)) (STANDARD (STANDARD-READTABLE)))
    (LET ((IBASE 8) (READTABLE TABLE)) (RUN-FILE FILE))
    (DOTIMES (CODE 128)
      (OR (EQUAL (ENTRY TABLE CODE) (ENTRY STANDARD CODE))
          (LEXPR-FUNCALL #'SET-ENTRY READTABLE CODE (ENTRY TABLE CODE))))))

(DEFVAR AUTOLOAD (LAMBDA (NAME-AND-FILE) (AND (CDR NAME-AND-FILE) (LOAD (CDR NAME-AND-FILE))))
  "A function of (name . file), which loads the file. Changing it has no effect.")

(DEFMACRO EVAL-WHEN (TIMES &REST TERMS)
  "Evaluates the terms if EVAL is among the times, or in a FASL if LOAD is. Since all that is loaded
   here is also compiled, a file of macros that a file would LOAD for the compiler is loaded too."
  (COND ((MEMQ 'EVAL TIMES) `(PROGN ,@TERMS))
        ((MEMQ 'LOAD TIMES) `(WHEN (EQ LOADING 'FASL) ,@TERMS))
        ((MEMQ 'COMPILE TIMES) `(WHEN LOADING (MAPC #'LOAD-FOR-COMPILER ',TERMS) NIL))))

(DEFUN LOAD-FOR-COMPILER (TERM)
  (LET ((FILE (AND (PAIRP TERM) (EQ (CAR TERM) 'LOAD) (PROBEF (EVAL (CADR TERM))))))
    (AND FILE (NOT (MEMQ (CADR FILE) BUILT-IN-LIBRARIES)) (ERRSET (LOAD-SOURCE FILE 'FASL)))))

(DEFUN FASLOAD FEXPR (NAME)
  "Loads the source of a compiled file. The parts of its name are not evaluated."
  (LOAD (MERGEF (OLD-STYLE NAME) '(* FASL))))

(DEFUN INCLUDE FEXPR (NAME)
  "Loads a file whose name is not evaluated."
  (LOAD (CAR NAME)))

(DEFUN HERALD FEXPR (NAME-AND-VERSION)
  "Announces the file that is being loaded, and gives its name a VERSION property."
  (LET* (((NAME GIVEN) NAME-AND-VERSION)
         (VERSION (OR GIVEN (AND (SELECTED-FILE) (CADDR (TRUENAME INFILE))) '||)))
    (OR (FEATUREP 'NOLDMSG) (NOTE "Loading " NAME " " VERSION))
    (PUTPROP NAME VERSION 'VERSION)))

;;; The older way: one file to read and one to write, named by (name version device folder).

(DEFVAR (UREAD UWRITE) NIL "The file that the function of the same name has opened.")

(DEFUN OLD-STYLE (PARTS)
  (IF (AND (NULL (CDR PARTS)) (OR (STRINGP (CAR PARTS)) (PAIRP (CAR PARTS)))) (CAR PARTS) PARTS))

(DEFUN OLD-NAME (FILE)
  (AND (FILEP FILE) (LET (((PLACE . NAMES) (TRUENAME FILE))) (APPEND NAMES PLACE))))

(DEFUN UREAD FEXPR (NAME)
  "Makes a file the INFILE, to be read once ^Q is on. The parts of its name are not evaluated."
  (SETQ UREAD (OPEN (OLD-STYLE NAME)))
  (PUSH INFILE INSTACK)
  (SETQ INFILE UREAD)
  (CAR (TRUENAME UREAD)))

(DEFUN UCLOSE ()
  "Closes the file of UREAD."
  (AND UREAD (CLOSE (PROG1 UREAD (SETQ UREAD NIL)))))

(DEFUN UPROBE FEXPR (NAME) "Whether there is such a file." (AND (PROBEF (OLD-STYLE NAME)) T))
(DEFUN UKILL FEXPR (NAME) "Deletes a file." (DELETEF (OLD-STYLE NAME)))

(DEFUN UWRITE FEXPR (PLACE)
  "Opens a file to be printed on once ^R is on. UFILE will give it its name."
  (START-WRITING (OPEN (LIST* '_LISP_ 'OUTPUT PLACE) 'OUT)))

(DEFUN UAPPEND FEXPR (NAME)
  "Like UWRITE, but adds to a file."
  (START-WRITING (OPEN (OLD-STYLE NAME) 'APPEND)))

(DEFUN START-WRITING (FILE)
  (PUSH (SETQ UWRITE FILE) OUTFILES)
  (CAR (TRUENAME FILE)))

(DEFUN UFILE FEXPR (NAME)
  "Closes the file of UWRITE, and gives it a name."
  (OR UWRITE (MISTAKE "{who} has no file to close." "UWRITE opens one."))
  (PROG1 (CAR (RENAMEF UWRITE (OR (OLD-STYLE NAME) UWRITE))) (SETQ UWRITE NIL ^R NIL)))
