def stays(a, b):
    x = y = 0.0
    for _ in range(100):
        if x * x + y * y > 4.0:
            return False
        x, y = x * x - y * y + a, 2.0 * x * y + b
    return True


def main():
    count = 0
    for i in range(250):
        for j in range(250):
            if stays(i / 100.0 - 2.0, j / 100.0 - 1.25):
                count += 1
    return count
