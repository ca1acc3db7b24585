"""The site: seconds from opening its page to the first result, and the size of that download."""

import gzip
import statistics
import sys
import tempfile
import time
from pathlib import Path
from urllib.parse import urlsplit

sys.path.append(str(Path(__file__).parents[1]))

from formalisp.hosts.browser.site import build
from support.site import visiting

VISITS = 5


def visit_afresh(root):
    with visiting(root, "site") as visit:
        begun = time.perf_counter()
        visit.page.goto(visit.address)
        visit.wait_for_kernel()
        assert visit.run("(CDR '(A B))").result["text/plain"] == "(B)"
        seconds = time.perf_counter() - begun
        paths = {root / urlsplit(url).path.lstrip("/") for url in visit.asked_for}
    return seconds, [path.read_bytes() for path in paths if path.is_file()]


with tempfile.TemporaryDirectory() as scratch:
    build(Path(scratch, "site"), None, with_solutions=False)
    times, downloads = zip(*(visit_afresh(Path(scratch)) for _ in range(VISITS)), strict=True)
plain, packed = (sum(map(len, files)) for files in (downloads[0], map(gzip.compress, downloads[0])))
print(f"First result: {statistics.median(times):.1f} s, from {min(times):.1f} to {max(times):.1f}")
print(f"Download: {plain / 1e6:.0f} MB, or {packed / 1e6:.0f} MB with gzip")
