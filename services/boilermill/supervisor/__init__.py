"""`boilermill serve`: the embedded broker and every service on one machine, kept running."""


class StartError(Exception):
    """The service cannot start. The message says why and what to do."""
