def main():
    row, up, down, count = [False] * 11, [False] * 21, [False] * 19, 0

    def place(c):
        nonlocal count
        for r in range(1, 11):
            if not row[r] and not up[r + c] and not down[r - c + 9]:
                row[r] = up[r + c] = down[r - c + 9] = True
                if c == 10:
                    count += 1
                else:
                    place(c + 1)
                row[r] = up[r + c] = down[r - c + 9] = False

    for _ in range(6):
        place(1)
    return count
