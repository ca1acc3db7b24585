"""Exercises: the files that describe them, and the checking of a student's answers.

Nothing here is imported until a cell asks for it, so the kernel starts no slower.
"""
