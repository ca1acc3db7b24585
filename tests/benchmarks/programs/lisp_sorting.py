from pairs import Cons

ORDERS = {"UP": lambda x, y: x < y, "DOWN": lambda x, y: x > y}


def merge(u, v, before):
    if u is None:
        return v
    if v is None:
        return u
    if before(v.car, u.car):
        return Cons(v.car, merge(u, v.cdr, before))
    return Cons(u.car, merge(u.cdr, v, before))


def alt(u):
    return u if u is None or u.cdr is None else Cons(u.car, alt(u.cdr.cdr))


def msort(u, before):
    if u.cdr is None:
        return u
    return merge(msort(alt(u), before), msort(alt(u.cdr), before), before)


def main():
    u = None
    for i in range(10000):
        u = Cons(i * 7919 % 10007, u)
    return msort(msort(u, ORDERS["UP"]), ORDERS["DOWN"]).car
