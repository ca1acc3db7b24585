def multiply(a, b, c, n):
    for i in range(n):
        for j in range(n):
            s = 0.0
            for k in range(n):
                s += a[i][k] * b[k][j]
            c[i][j] = s


def main():
    n = 160
    a = [[float(i + j) for j in range(1, n + 1)] for i in range(1, n + 1)]
    b = [[float(i - 2 * j) for j in range(1, n + 1)] for i in range(1, n + 1)]
    c = [[0.0] * n for _ in range(n)]
    multiply(a, b, c, n)
    return round(sum(c[i][i] for i in range(n)))
