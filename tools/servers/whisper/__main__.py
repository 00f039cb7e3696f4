"""For tests only: the transcription call of speaches, on faster-whisper. Takes PORT MODEL_FOLDER."""

import dataclasses
import email.policy
import io
import sys
import threading
from email.parser import BytesParser

import av
from faster_whisper import WhisperModel, decode_audio

from json_server import Refusal, serve

MODEL = "Systran/faster-whisper-tiny"

model = WhisperModel(sys.argv[2], device="cpu", compute_type="int8", cpu_threads=1)
lock = threading.Lock()


def form_of(headers, body):
    head = f"Content-Type: {headers.get('Content-Type', '')}\r\n\r\n".encode()
    parts = BytesParser(policy=email.policy.HTTP).parsebytes(head + body).iter_parts()
    form = {part.get_param("name", header="Content-Disposition"): part.get_payload(decode=True) for part in parts}
    for name in ("file", "model"):
        if name not in form:
            raise Refusal(422, f"The field '{name}' is required.")
    return form.pop("file"), {name: value.decode() for name, value in form.items()}


def samples_of(file):
    try:
        return decode_audio(io.BytesIO(file))
    except (av.FFmpegError, IndexError) as error:
        # The IndexError is for a container without an audio stream.
        raise Refusal(415 if file else 400, "The audio could not be decoded.") from error


def transcribe(file, fields):
    response_format, language = fields.get("response_format", "json"), fields.get("language") or None
    if response_format not in ("json", "verbose_json"):
        raise Refusal(422, "The test wrapper has only the formats json and verbose_json.")
    if language and language not in model.supported_languages:
        raise Refusal(422, f"'{language}' is not a language code.")
    if fields["model"] != MODEL:
        raise Refusal(404, f"Model '{fields['model']}' is not installed locally.")
    samples = samples_of(file)
    with lock:
        # Without the voice filter the model hears words in silence. Without sampling its answers repeat.
        lazy_segments, info = model.transcribe(samples, language=language, vad_filter=True, temperature=0)
        segments = [dataclasses.asdict(segment) for segment in lazy_segments]
    text = "".join(segment["text"] for segment in segments).strip()
    if response_format == "json":
        return {"text": text}
    return {"task": "transcribe", "language": info.language, "duration": info.duration, "text": text, "segments": segments}


def answer(method, target, headers, body):
    if (method, target) == ("GET", "/health"):
        return {"message": "OK"}
    if (method, target) == ("POST", "/v1/audio/transcriptions"):
        return transcribe(*form_of(headers, body))
    raise Refusal(404, "Not Found")


serve(int(sys.argv[1]), answer, lambda reason: {"detail": reason})
