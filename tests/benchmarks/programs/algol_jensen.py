def total(set_k, low, high, term):
    s = 0.0
    for k in range(low, high + 1):
        set_k(k)
        s += term()
    return s


def main():
    i = 0

    def set_i(value):
        nonlocal i
        i = value

    return round(1_000_000 * total(set_i, 1, 2_000_000, lambda: 1 / i))
