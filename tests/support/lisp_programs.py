"""Random Lisp programs that use few names, so that these collide in every way."""

import random

NUMBERS = ["X", "Y", "Z"]  # variables that hold numbers
FUNCTIONS = ["F", "G"]  # variables that hold functions of one number
DEFINED = ["P", "Q", "R", "S"]  # functions of two numbers, each calling only those before it

PLAIN = [
    "(PLUS n n)", "(TIMES n n)", "(ADD1 n)", "(SUB1 n)", "(SETQ v n)", "(PRINC n)",
    "(COND (t n) (T n))", "(COND (t n n) ((AND t n)) (T n))", "(OR (AND t n) n)", "(PROGN n n)",
    "(PROG1 n n)", "(LET ((v n)) n n)", "(LET ((X n) (Y n)) n)", "((LAMBDA (Z X) n) n n)",
    "(CAR (LIST n n))", "(CDR (CONS n n))", "(d n n)", "(d n n)", "(d n n)", "(M n)",
    "(PROG (v) (SETQ v n) s A s s B s (RETURN n))",
    "(DO ((I 0 (ADD1 I)) (v n n)) ((LESSP 1 I) n) s)",
    "(*CATCH 'K s n)", "(CAR (OR (ERRSET n NIL) '(7)))", "(UNWIND-PROTECT n n)",
]  # fmt: skip
FUNCTIONAL = [
    "(FUNCALL f n)", "(H f n)", "(H f n)", "(J f f n)", "(APPLY f (LIST n))",
    "(CAR (MAPCAR f (LIST n n)))", "(LET ((u f)) (u n))", "(LET ((u f)) n (H u n))",
]  # fmt: skip
OPEN = [
    "(EVAL 'n)", "(SET 'v n)", "(EVAL (LIST 'PLUS 'v n))", "(PROGN (SETQ u f) n)", "(u n)",
    "(COND ((BOUNDP 'I) I) (T n))",
]  # fmt: skip
REDEFINING = [
    "(PROGN (DEFUN P (Y Z) l) n)", "(PROGN (DEFUN ADD1 (Z) (PLUS Z 2)) n)",
    "(PROGN (DM M (C) (LIST 'PLUS 'v (CAR (CDR C)))) n)", "(PROGN (DEFUN M (Y) l) n)",
]  # fmt: skip
TESTS = ["(LESSP n n)", "(EQ n n)", "(NULL t)", "(AND t t)", "(OR t t)", "(EQ 1 n)"]
STATEMENTS = ["(SETQ v n)", "(PRINC n)", "(COND (t j))", "(AND t (PLUS n j))", "(LET ((v n)) n s)"]
JUMPS = ["(RETURN n)", "(RETURN n)", "(GO B)", "(GO A)", "(*THROW 'K n)", "(CAR n)"]
FUNCTION_VALUES = [
    "'ADD1", "(FUNCTION SUB1)", "(FUNCTION (LAMBDA (v) n))", "(LAMBDA (v) n)", "'(LAMBDA (v) n)",
    "(LABEL u (LAMBDA (N) (COND ((LESSP N 1) n) ((LESSP 5 N) 0) (T (PLUS n (u (SUB1 N)))))))",
    "(LABEL u (LAMBDA (X) (COND ((LESSP 3 X) n) (T (LET ((Y n)) (u (ADD1 X)))))))", "u", "W",
]  # fmt: skip


class Generator:
    """Fills in templates: n is a number, t a test, s a statement, j a jump, f a function.

    The names are v, a variable for a number; u, one for a function; and d, a defined function.
    """

    def __init__(self, seed):
        self.random = random.Random(seed)
        extras = [each for each in (FUNCTIONAL, OPEN, REDEFINING) if self.random.random() < 0.5]
        self.terms = PLAIN + [template for each in extras for template in each]
        self.callable = []

    def program(self):
        forms = [
            "(SETQ X 1)", "(SETQ Y 2)", "(SETQ Z 3)", "(SETQ F 'ADD1)", "(SETQ G 'SUB1)",
            "(DM M (C) (LIST 'TIMES 2 (CAR (CDR C))))",
            "(DEFUN W (Z) (PLUS Z X))",
            "(DEFUN H (F Y) (PLUS (F Y) X))",
            "(DEFUN J (G F Z) (COND ((LESSP 4 Z) (G Z)) (T (F Z) (J F G (ADD1 Z)))))",
        ]  # fmt: skip
        for name in DEFINED:
            forms.append(self.definition(name))
            self.callable.append(name)
        for _ in range(3):
            forms += [self.fill("n", 3), "(LIST X Y Z)"]
        self.callable = []
        forms.append(self.definition("P"))
        return [*forms, "(S 1 2)", "(LIST (R 2 1) X Y Z)"]

    def definition(self, name):
        first, second = self.random.sample(NUMBERS, 2)
        body = self.fill("n", self.random.randint(1, 3))
        if self.random.random() < 0.3:
            again = self.fill(f"(LET ((v n)) n ({name} (ADD1 {first}) n))", 1)
            body = f"(COND ((LESSP 2 {first}) {body}) (T {again}))"
        return f"(DEFUN {name} ({first} {second}) {body})"

    def fill(self, template, depth):
        choose = self.random.choice
        names = {"v": choose(NUMBERS), "u": choose(FUNCTIONS)}
        names["d"] = choose(self.callable) if self.callable else "PLUS"
        return "".join(names.get(letter) or self.part(letter, depth) for letter in template)

    def part(self, letter, depth):
        choose = self.random.choice
        if letter == "l" or (letter == "n" and (depth <= 0 or self.random.random() < 0.25)):
            return choose([*NUMBERS, *NUMBERS, "0", "1", "2"])
        if letter == "t" and depth <= 0:
            return self.fill("(LESSP n n)", 0)
        choices = {"n": self.terms, "t": TESTS, "s": STATEMENTS, "j": JUMPS, "f": FUNCTION_VALUES}
        return self.fill(choose(choices[letter]), depth - 1) if letter in choices else letter


class Concealing(Generator):
    """No function has a free variable, so a name is first looked up while its bindings run."""

    def __init__(self, seed):
        super().__init__(seed)
        self.terms += ["(FUNCALL (CAR (LIST f)) n)", "(FUNCALL (CAR '(ADD1)) n)"] * 2
        # A function that names EVAL conceals nothing.
        self.terms = [each for each in self.terms if "EVAL" not in each and "(SET '" not in each]
        self.terms += ["(RUN 'v)", "(RUN 'n)", "(RUN '(SETQ v l))", "(LET ((v (RUN 'v))) n)"]

    def program(self):
        forms = [
            "(DM M (C) (LIST 'TIMES 2 (CAR (CDR C))))",
            "(DEFUN W (Z) (PLUS Z 1))",
            "(DEFUN RUN (E) (EVAL E))",
            "(DEFUN H (F Y) (PLUS (F Y) Y))",
            "(DEFUN J (G F Z) (COND ((LESSP 4 Z) (G Z)) (T (F Z) (J F G (ADD1 Z)))))",
        ]
        for name in DEFINED:
            forms.append(self.definition(name))
            self.callable.append(name)
        everything = "(LET ((X 1) (Y 2) (Z 3) (F 'ADD1) (G 'SUB1)) (LIST (S 1 2) n X Y Z))"
        return [*forms, self.fill(everything, 2), "(MAPCAR 'BOUNDP '(X Y Z F G I N))"]

    def definition(self, name):
        head, body = super().definition(name).split(") ", 1)
        (third,) = set(NUMBERS).difference(head[-3:])
        return f"{head}) (LET (({third} 2) (F 'SUB1) (G 'W)) {body})"
