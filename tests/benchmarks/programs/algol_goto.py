def main():
    start = steps = 0
    while True:
        start += 1
        if start > 30_000:
            return steps
        n = start
        while n != 1:
            steps += 1
            n = n // 2 if n // 2 * 2 == n else 3 * n + 1
