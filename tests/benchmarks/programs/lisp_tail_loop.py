def main():
    n, total = 5000000, 0
    while n != 0:
        n, total = n - 1, total + n
    return total
