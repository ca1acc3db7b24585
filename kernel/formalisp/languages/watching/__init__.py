"""Watches a run, for `%calls` and `%frames`.

Python tells a `watcher` of each call and return. An observer, one for each language, says which
of those are the user's own, and reads their frames. Code that is not watched pays for none of it.
"""
