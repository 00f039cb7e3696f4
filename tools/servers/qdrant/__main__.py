"""For tests only: the calls of Qdrant's REST API that EdgeAI makes, on Qdrant's own engine. Takes PORT FOLDER."""

import os
import re
import sys
import threading
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from pydantic import ValidationError
from qdrant_client.http import models

from json_server import Refusal, serve

from .storage import Storage

BODY_LIMIT = 32 * 1024 * 1024
API_KEY = os.environ.get("QDRANT__SERVICE__API_KEY")
ONE = r"/collections/([^/]+)"

storage = Storage(Path(sys.argv[2]))
lock = threading.Lock()

# Method, path, the model of the body, whether it is an update that may be awaited, and the handler.
ROUTES = [
    ("GET", "/aliases", None, False, storage.list_aliases),
    ("POST", "/collections/aliases", models.ChangeAliasesOperation, False, storage.change_aliases),
    ("PUT", ONE, models.CreateCollection, False, storage.create),
    ("DELETE", ONE, None, False, storage.drop),
    ("GET", ONE + "/exists", None, False, storage.exists),
    ("PUT", ONE + "/index", models.CreateFieldIndex, True, storage.create_index),
    ("PUT", ONE + "/points", models.PointsList, True, storage.upsert),
    ("POST", ONE + "/points/delete", models.FilterSelector, True, storage.delete),
    ("POST", ONE + "/points/query/batch", models.QueryRequestBatch, False, storage.query),
    ("POST", ONE + "/points/scroll", models.ScrollRequest, False, storage.scroll),
]


def parsed(model, body):
    if len(body) > BODY_LIMIT:
        raise Refusal(400, f"The JSON payload is larger than allowed ({BODY_LIMIT} bytes)")
    try:
        return model.model_validate_json(body, strict=True)
    except ValidationError as error:
        raise Refusal(400, f"Format error in JSON body: {error}") from error


def answer(method, target, headers, body):
    if API_KEY and headers.get("api-key") != API_KEY:
        raise Refusal(401, "Invalid API key")
    url = urlsplit(target)
    for verb, path, model, is_update, handle in ROUTES:
        match = re.fullmatch(path, url.path)
        if verb != method or not match:
            continue
        arguments = [*match.groups(), *([parsed(model, body)] if model else [])]
        with lock:
            result = handle(*arguments)
        if is_update:
            awaited = parse_qs(url.query).get("wait") == ["true"]
            result = {"operation_id": 0, "status": "completed" if awaited else "acknowledged"}
        return {"result": result, "status": "ok", "time": 0}
    raise Refusal(501, f"The test wrapper does not have {method} {url.path}")


serve(int(sys.argv[1]), answer, lambda reason: {"status": {"error": reason}, "time": 0})
