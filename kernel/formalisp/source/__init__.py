"""The user's text: its files, its notations, and the mistakes that point into it."""
