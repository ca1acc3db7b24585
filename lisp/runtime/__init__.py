"""The running system on which the built-in functions rest: APPLY, EVAL and the terminal."""
