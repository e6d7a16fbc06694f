"""The web interface and the HTTP API. Needs the `web` extra."""
