from pairs import Cons, assoc, linked


def ev(e, env):
    if isinstance(e, int):
        return e
    if not isinstance(e, Cons):
        return assoc(e, env).cdr
    return RULES[e.car](e.cdr, env)


def ev_add(args, env):
    return ev(args.car, env) + ev(args.cdr.car, env)


def ev_sub(args, env):
    return ev(args.car, env) - ev(args.cdr.car, env)


def ev_if_less(args, env):
    if ev(args.car, env) < ev(args.cdr.car, env):
        return ev(args.cdr.cdr.car, env)
    return ev(args.cdr.cdr.cdr.car, env)


def ev_call(args, env):
    return ev(BODIES[args.car], Cons(Cons("N", ev(args.cdr.car, env)), None))


RULES = {"ADD": ev_add, "SUB": ev_sub, "IF-LESS": ev_if_less, "CALL": ev_call}
STEP = ["ADD", ["CALL", "FIB", ["SUB", "N", 1]], ["CALL", "FIB", ["SUB", "N", 2]]]
BODIES = {"FIB": linked(["IF-LESS", "N", 2, "N", STEP])}


def main():
    return ev(linked(["CALL", "FIB", 24]), None)
