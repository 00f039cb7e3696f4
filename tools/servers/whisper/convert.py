"""Downloads openai/whisper-tiny and writes it in CTranslate2's format. Takes DOWNLOADS OUTPUT.

CTranslate2's own converter reads the weights through torch, which is gigabytes to install. NumPy is enough for one model.
"""

import json
import shutil
import sys
from pathlib import Path

import numpy
from ctranslate2.specs import WhisperSpec
from huggingface_hub import hf_hub_download
from tokenizers import Tokenizer

downloads, output = map(Path, sys.argv[1:])


def fetched(name):
    return Path(hf_hub_download("openai/whisper-tiny", name, local_dir=downloads))


def read_safetensors(file):
    data = file.read_bytes()
    start = 8 + int.from_bytes(data[:8], "little")
    tensors = {}
    for name, entry in json.loads(data[8:start]).items():
        if name != "__metadata__":
            first, last = entry["data_offsets"]
            values = numpy.frombuffer(data[start + first : start + last], {"F32": "<f4"}[entry["dtype"]])
            tensors[name.removeprefix("model.")] = values.reshape(entry["shape"]).copy()
    return tensors


weights = read_safetensors(fetched("model.safetensors"))


def fill_linear(target, *sources):
    """Several sources are stacked into one projection. Whisper's key projections have no bias."""
    matrices = [weights[f"{source}.weight"] for source in sources]
    biases = [weights.get(f"{source}.bias", numpy.zeros(len(rows), "f4")) for source, rows in zip(sources, matrices)]
    target.weight, target.bias = numpy.concatenate(matrices), numpy.concatenate(biases)


def fill_norm(target, source):
    target.gamma, target.beta = weights[f"{source}.weight"], weights[f"{source}.bias"]


def fill_attention(target, source, groups):
    fill_norm(target.layer_norm, f"{source}_layer_norm")
    for linear, group in zip(target.linear, [*groups, ["out"]], strict=True):
        fill_linear(linear, *(f"{source}.{part}_proj" for part in group))


def fill_stack(stack, side):
    stack.position_encodings.encodings = weights[f"{side}.embed_positions.weight"]
    fill_norm(stack.layer_norm, f"{side}.layer_norm")
    for number, layer in enumerate(stack.layer):
        source = f"{side}.layers.{number}"
        fill_attention(layer.self_attention, f"{source}.self_attn", [["q", "k", "v"]])
        if side == "decoder":
            fill_attention(layer.attention, f"{source}.encoder_attn", [["q"], ["k", "v"]])
        fill_norm(layer.ffn.layer_norm, f"{source}.final_layer_norm")
        fill_linear(layer.ffn.linear_0, f"{source}.fc1")
        fill_linear(layer.ffn.linear_1, f"{source}.fc2")


shape = json.loads(fetched("config.json").read_text())
spec = WhisperSpec(
    shape["encoder_layers"], shape["encoder_attention_heads"], shape["decoder_layers"], shape["decoder_attention_heads"]
)
fill_stack(spec.encoder, "encoder")
fill_stack(spec.decoder, "decoder")
fill_linear(spec.encoder.conv1, "encoder.conv1")
fill_linear(spec.encoder.conv2, "encoder.conv2")
spec.decoder.embeddings.weight = weights["decoder.embed_tokens.weight"]
# The two share their weights, but quantising changes an array in place.
spec.decoder.projection.weight = weights["decoder.embed_tokens.weight"].copy()

generation = json.loads(fetched("generation_config.json").read_text())
spec.config.suppress_ids = generation["suppress_tokens"]
spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
spec.config.alignment_heads = generation["alignment_heads"]
spec.config.lang_ids = sorted(generation["lang_to_id"].values())

tokenizer = Tokenizer.from_file(str(fetched("tokenizer.json")))
spec.register_vocabulary([tokenizer.id_to_token(number) for number in range(shape["vocab_size"])])
spec.validate()
spec.optimize(quantization="int8")
output.mkdir()
spec.save(str(output))
for name in ("tokenizer.json", "preprocessor_config.json"):
    shutil.copy(fetched(name), output)
