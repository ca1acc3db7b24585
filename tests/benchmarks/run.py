"""Runs each benchmark in formalisp and in each peer, checks the answers, and prints tables.

Usage: python tests/benchmarks/run.py [TABLE…]
The tables are lisp, peers, algol, algebra, scaling, growth, loading and kernel.
"""

import platform
import sys

import algebra
import growth
import kernels
import languages

TABLES = {
    "lisp": languages.lisp_rows,
    "peers": languages.peer_rows,
    "algol": languages.algol_rows,
    "algebra": algebra.rows,
    "scaling": algebra.scaling_rows,
    "growth": growth.rows,
    "loading": growth.loading_rows,
    "kernel": kernels.rows,
}


def print_table(rows):
    for number, row in enumerate(rows):
        print(f"| {' | '.join(row)} |", flush=True)
        if number == 0:
            print("|---" + "|--:" * (len(row) - 1) + "|")
    print()


def main(chosen):
    if not set(chosen) <= set(TABLES):
        sys.exit(__doc__)
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}\n")
    for name in chosen or TABLES:
        print_table(TABLES[name]())


if __name__ == "__main__":
    main(sys.argv[1:])
