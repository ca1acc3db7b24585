def a(k, x1, x2, x3, x4, x5):
    def b():
        nonlocal k
        k -= 1
        return a(k, b, x1, x2, x3, x4)

    return x4() + x5() if k <= 0 else b()


def main():
    return a(17, lambda: 1, lambda: -1, lambda: -1, lambda: 1, lambda: 0)
