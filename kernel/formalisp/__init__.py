"""One Jupyter kernel for Lisp and Formula Algol."""
