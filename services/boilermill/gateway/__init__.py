"""The HTTP API and the web page. No physics."""

THREADS = 256  # of each process; a client that waits for its job holds one
