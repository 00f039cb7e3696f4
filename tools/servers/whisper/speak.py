"""Speaks the text on standard input, and writes the audio file to standard output. Takes VOICE FORMAT."""

import io
import sys
import wave

import av
from piper import PiperVoice, SynthesisConfig

# Container, codec and sample rate, as phones and browsers record them.
FORMATS = {
    "wav": ("wav", "pcm_s16le", 16000),
    "mp3": ("mp3", "libmp3lame", 44100),
    "m4a": ("ipod", "aac", 44100),
    "ogg": ("ogg", "libopus", 48000),
    "webm": ("webm", "libopus", 48000),
}

spoken = io.BytesIO()
with wave.open(spoken, "wb") as recording:
    # Without noise the same text always sounds the same.
    steady = SynthesisConfig(noise_scale=0, noise_w_scale=0)
    PiperVoice.load(sys.argv[1]).synthesize_wav(sys.stdin.buffer.read().decode(), recording, steady)
spoken.seek(0)

container, codec, rate = FORMATS[sys.argv[2]]
# Most containers seek back to write their lengths, which a pipe does not allow.
encoded = io.BytesIO()
with av.open(spoken) as source, av.open(encoded, "w", format=container) as target:
    stream = target.add_stream(codec, rate=rate, layout="mono")
    for frame in source.decode(audio=0):
        target.mux(stream.encode(frame))
    target.mux(stream.encode(None))
sys.stdout.buffer.write(encoded.getvalue())
