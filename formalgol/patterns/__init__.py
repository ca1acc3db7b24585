"""Matching formulae and lists against patterns, and rewriting by schemas (sections 4 and 5.4)."""
