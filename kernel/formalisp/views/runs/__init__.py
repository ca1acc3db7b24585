"""Pictures of a program at work, in the same terms for both languages.

`calls` draws the tree of calls. `frames` holds the frames of one moment, and `stack` draws them.
"""
