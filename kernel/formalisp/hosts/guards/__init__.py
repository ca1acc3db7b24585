"""The guards that can stop a running program: with a thread to watch it, or without."""
