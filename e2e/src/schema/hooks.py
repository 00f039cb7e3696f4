"""Puts real ids, models and files into most generated requests, which would otherwise end at a 404 or a 415."""

import itertools
import json
import os
from collections import defaultdict

import schemathesis

IDS = json.loads(os.environ["RECORD_IDS"])
WAV = b"RIFF\0\0\0\0WAVEfmt "
FILE_STARTS = {
    "/api/voice-notes": [WAV],
    "/v1/audio/transcriptions": [WAV],
    "/api/runs": [b"Name\nMaya\n", b'{"Name": "Maya"}\n'],
    "/api/import": [b"Name,Email\n", b"BEGIN:VCARD\nFN:", b"BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:"],
}
MODELS = {"/v1/embeddings": ["all-minilm"], "/v1/audio/transcriptions": ["whisper-1"]}
counters = defaultdict(itertools.count)


def real_members(path, turn):
    def pick(choices):
        return choices[turn % len(choices)]

    return {
        "model": pick(MODELS.get(path, ["llama3.2:3b", "edgeai"])),
        "conversationId": IDS["/api/chat-history/"],
        "conversationIds": [IDS["/api/chat-history/"]],
        "mentions": [IDS["/api/connections/"]],
        "input_file_id": IDS["/v1/files/"],
        "completion_window": "24h",
        "timeZone": pick(["UTC", "America/Santiago", "Pacific/Kiritimati"]),
        "recurrence": pick(["FREQ=DAILY", "FREQ=YEARLY;COUNT=3", "FREQ=MONTHLY;BYDAY=-1SU"]),
        "encoding": "utf-8",
        **({"template": "{{Name}}", "models": "llama3.2:3b", "reference": "Name"} if path == "/api/runs" else {}),
    }


@schemathesis.hook
def before_call(context, case, kwargs):
    path = case.operation.path
    turn = next(counters[case.operation.label])
    # Every third request stays as it was generated, and so does an operator's, which could remove the model.
    if turn % 3 == 0 or path.startswith("/api/admin/"):
        return
    prefix, _, rest = path.partition("{")
    name = rest.partition("}")[0]
    # The stateful phase deletes records of its own.
    if prefix in IDS and (case.method.upper() != "DELETE" or "occurrences" in path):
        case.path_parameters = {**(case.path_parameters or {}), name: IDS[prefix]}
    if not isinstance(case.body, dict):
        return
    real = real_members(path, turn // 3)
    case.body = {key: real[key] if type(value) is type(real.get(key, ...)) else value for key, value in case.body.items()}
    if "file" in case.body:
        starts = FILE_STARTS.get(path, [b"Text "])
        generated = getattr(case.body["file"], "data", case.body["file"])
        case.body["file"] = starts[turn // 3 % len(starts)] + (generated if isinstance(generated, bytes) else b"")
