"""A request's body."""

from typing import Any

from flask import request
from werkzeug.exceptions import RequestEntityTooLarge

from boilermill.case.reading import MAX_JSON_BYTES, read_case
from boilermill.gateway.problems import Refusal

MAX_BODY_BYTES = MAX_JSON_BYTES
# None of these is a type that a foreign page may send without asking first.
DATA_TYPES = ("application/json", "application/yaml", "application/x-yaml", "text/yaml")


def body_bytes() -> bytes:
    """Raises 413 past the limit. Werkzeug alone would cut a chunked body there without a word."""
    request.max_content_length = MAX_BODY_BYTES + 1
    content = request.get_data(cache=False)
    if len(content) > MAX_BODY_BYTES:
        raise RequestEntityTooLarge
    return content


def body_data() -> Any:
    """The JSON or YAML in the body, read as a case file is."""
    if request.mimetype not in DATA_TYPES:
        detail = "send the body with `Content-Type: application/json` or `application/yaml`"
        raise Refusal(415, "unsupported_media_type", detail)
    return read_case(body_bytes())
