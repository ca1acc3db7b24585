"""The procedures that a program may use without declaring them."""
