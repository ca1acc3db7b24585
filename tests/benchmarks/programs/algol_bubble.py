def main():
    n = 1800
    a = [i * 7919 % 10007 for i in range(1, n + 1)]
    for i in range(1, n):
        for j in range(n - i):
            if a[j] > a[j + 1]:
                a[j], a[j + 1] = a[j + 1], a[j]
    return a[n // 2 - 1]
