from math import cos, exp


def simpson(f, a, b, n):
    h = (b - a) / n
    s = f(a) + f(b)
    for i in range(1, n, 2):
        s += 4 * f(a + i * h)
    for i in range(2, n - 1, 2):
        s += 2 * f(a + i * h)
    return s * h / 3


def runge(f, y, h, n):
    x = 0.0
    for _ in range(n):
        k1 = h * f(x, y)
        k2 = h * f(x + h / 2, y + k1 / 2)
        k3 = h * f(x + h / 2, y + k2 / 2)
        k4 = h * f(x + h, y + k3)
        y += (k1 + 2 * k2 + 2 * k3 + k4) / 6
        x += h
    return y


def main():
    area = simpson(lambda x: exp(-x * x) * cos(x), 0.0, 3.0, 600_000)
    return round(1_000_000 * (area + runge(lambda x, y: x - y * y, 1.0, 0.00001, 150_000)))
