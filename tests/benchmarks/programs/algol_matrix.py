def multiply(a, b, c, n):
    for i in range(n):
        for j in range(n):
            s = 0.0
            for k in range(n):
                s += a[i][k] * b[k][j]
            c[i][j] = s


def main():
    n = 160
    a, b, c = ([[0.0] * n for _ in range(n)] for _ in range(3))
    for i in range(n):
        for j in range(n):
            a[i][j], b[i][j] = float(i + j + 2), float(i - 2 * j - 1)
    multiply(a, b, c, n)
    return round(sum(c[i][i] for i in range(n)))
