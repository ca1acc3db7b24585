def solve(a, n, x):
    for k in range(n):
        p = k
        for i in range(k + 1, n):
            if abs(a[i][k]) > abs(a[p][k]):
                p = i
        for j in range(k, n + 1):
            a[k][j], a[p][j] = a[p][j], a[k][j]
        for i in range(k + 1, n):
            f = a[i][k] / a[k][k]
            for j in range(k, n + 1):
                a[i][j] = a[i][j] - f * a[k][j]
    for i in range(n - 1, -1, -1):
        f = a[i][n]
        for j in range(i + 1, n):
            f = f - a[i][j] * x[j]
        x[i] = f / a[i][i]


def main():
    m = [[2.0 if i == j else 1 / (i + j) for j in range(1, 202)] for i in range(1, 201)]
    x = [0.0] * 200
    solve(m, 200, x)
    return round(1_000_000_000 * x[0])
