from pairs import Cons


def safe(row, distance, placed):
    while placed is not None:
        if placed.car == row or placed.car == row + distance or placed.car == row - distance:
            return False
        distance, placed = distance + 1, placed.cdr
    return True


def attempt(row, n, left, placed):
    while row <= n:
        if safe(row, 1, placed):
            return queens(n, left - 1, Cons(row, placed)) + attempt(row + 1, n, left, placed)
        row += 1
    return 0


def queens(n, left, placed):
    return 1 if left == 0 else attempt(1, n, left, placed)


def main():
    return sum(queens(8, 8, None) for _ in range(20))
