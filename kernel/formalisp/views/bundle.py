"""What a view gives: the same thing in several forms, of which a front end shows its best."""

from typing import TypeAlias

#: MIME types, each with the data of that type. There is always a `text/plain`.
Bundle: TypeAlias = dict[str, str]


class ViewError(Exception):
    """The value cannot be shown in the way that was asked for."""
