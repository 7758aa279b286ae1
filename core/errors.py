"""The errors that users see. Anything else that escapes is a bug."""


class TirkitError(Exception):
    """A problem that the user can put right. The message gives the cause, then the remedy."""


class InputError(TirkitError, ValueError):
    """A file or a value cannot be used."""


class OutputError(TirkitError):
    """A result cannot be written."""


class MissingPackageError(TirkitError):
    """An optional package is needed and not installed."""


class Cancelled(Exception):
    """The user stopped the run."""
