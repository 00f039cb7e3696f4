"""Downloads the Piper voice that speaks the test audio. Takes DOWNLOADS OUTPUT."""

import shutil
import sys

from huggingface_hub import hf_hub_download

VOICE = "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx"

downloads, output = sys.argv[1:]
for suffix in ("", ".json"):
    shutil.move(hf_hub_download("rhasspy/piper-voices", VOICE + suffix, local_dir=downloads), output + suffix)
