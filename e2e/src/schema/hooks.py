"""Puts real ids, models and files into most generated requests, which would otherwise end at a 404 or a 415."""

import base64
import itertools
import json
import os
from collections import defaultdict
from pathlib import Path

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
PNG = "data:image/png;base64," + base64.b64encode(b"\x89PNG\r\n\x1a\n....").decode()
# Each takes another way through the assistant. Generated text follows it.
OPENINGS = [
    "",
    "Add connection ",
    "Schedule lunch with Maya on Friday at 1pm ",
    "Remind me every Monday to ",
    "What's on this week? ",
    "Journal: ",
    "What should I get Maya? ",
    "Remember that I like ",
    "What is 2 ^ ",
    "Undo ",
]
MCP_TOOLS = [("search", ["query"]), ("find_people", ["query"]), ("add_person", ["name"]), ("remember_fact", ["fact"])]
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
        "images": pick([[], [], [PNG]]),
        **({"template": "{{Name}}", "models": "llama3.2:3b", "reference": "Name"} if path == "/api/runs" else {}),
    }


@schemathesis.deserializer("text/event-stream")
def events(context, response):
    """The document describes an event with its data parsed."""
    blocks = response.content.decode().split("\n\n")
    found = [dict(line.split(": ", 1) for line in block.split("\n") if ": " in line) for block in blocks]
    return [{**event, "data": json.loads(event["data"])} for event in found if event.get("data", "[DONE]") != "[DONE]"]


@schemathesis.hook
def before_call(context, case, kwargs):
    path = case.operation.path
    turn = next(counters[case.operation.label])
    # Every third request stays as it was generated, and so does an operator's, which could remove the model.
    if turn % 3 == 0 or path.startswith("/api/admin/"):
        return
    for header, value in [("Idempotency-Key", f"{path} {turn}"), ("Last-Event-ID", "0")]:
        if header in (case.headers or {}):
            case.headers[header] = value
    prefix, _, rest = path.partition("{")
    name = rest.partition("}")[0]
    # The stateful phase deletes records of its own.
    if prefix in IDS and (case.method.upper() != "DELETE" or "occurrences" in path):
        case.path_parameters = {**(case.path_parameters or {}), name: IDS[prefix]}
    if "occurrences" in path:
        case.path_parameters["recurrenceId"] = f"2026-04-{turn % 28 + 1:02}T07:00"
    if not isinstance(case.body, dict):
        return
    if path == "/mcp":
        name, arguments = MCP_TOOLS[turn // 3 % len(MCP_TOOLS)]
        given = dict(zip(arguments, itertools.chain(case.body, itertools.repeat("Maya"))))
        case.body = {"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": {"name": name, "arguments": given}}
    real = real_members(path, turn // 3)
    case.body = {key: real[key] if type(value) is type(real.get(key, ...)) else value for key, value in case.body.items()}
    if isinstance(case.body.get("message"), str):
        case.body["message"] = OPENINGS[turn // 3 % len(OPENINGS)] + case.body["message"]
    if path == "/api/me/import":
        case.body["file"] = Path("export.zip").read_bytes()
    elif "file" in case.body:
        starts = FILE_STARTS.get(path, [b"Text "])
        generated = getattr(case.body["file"], "data", case.body["file"])
        case.body["file"] = starts[turn // 3 % len(starts)] + (generated if isinstance(generated, bytes) else b"")
