"""The HTTP API and the web page. No physics."""
