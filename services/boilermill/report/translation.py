"""Messages in Russian."""


def translate(message: str, language: str) -> str:
    """A warning, an error or the source of an assumption in `language`; in English if none is known."""
    return message
