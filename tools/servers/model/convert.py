"""Downloads HuggingFaceTB/SmolLM2-135M-Instruct and writes it as a Q4_1 GGUF file. Takes DOWNLOADS OUTPUT.

llama.cpp's own converter reads the weights through torch, which is gigabytes to install. NumPy is enough for one model.
"""

import json
import sys
from pathlib import Path

import gguf
import numpy
from huggingface_hub import hf_hub_download

downloads, output = map(Path, sys.argv[1:])


def fetched(name):
    return Path(hf_hub_download("HuggingFaceTB/SmolLM2-135M-Instruct", name, local_dir=downloads))


def weights():
    data = fetched("model.safetensors").read_bytes()
    start = 8 + int.from_bytes(data[:8], "little")
    for name, entry in json.loads(data[8:start]).items():
        if name != "__metadata__":
            first, last = entry["data_offsets"]
            # A bfloat16 is the upper half of a float32.
            halves = numpy.frombuffer(data[start + first : start + last], {"BF16": "<u2"}[entry["dtype"]])
            yield name, (halves.astype("<u4") << 16).view("<f4").reshape(entry["shape"])


def interleaved(matrix, heads):
    """The hub's layout rotates the two halves of a head against each other; GGUF's rotates neighbouring rows."""
    return matrix.reshape(heads, 2, -1, matrix.shape[1]).swapaxes(1, 2).reshape(matrix.shape)


shape = json.loads(fetched("config.json").read_text())
heads = {"q_proj": shape["num_attention_heads"], "k_proj": shape["num_key_value_heads"]}
writer = gguf.GGUFWriter(output, "llama")
writer.add_name("SmolLM2 135M Instruct")
writer.add_file_type(gguf.LlamaFileType.MOSTLY_Q4_1)
writer.add_quantization_version(gguf.GGML_QUANT_VERSION)
writer.add_block_count(shape["num_hidden_layers"])
writer.add_context_length(shape["max_position_embeddings"])
writer.add_embedding_length(shape["hidden_size"])
writer.add_feed_forward_length(shape["intermediate_size"])
writer.add_head_count(heads["q_proj"])
writer.add_head_count_kv(heads["k_proj"])
writer.add_rope_freq_base(shape["rope_theta"])
writer.add_rope_dimension_count(shape["hidden_size"] // heads["q_proj"])
writer.add_layer_norm_rms_eps(shape["rms_norm_eps"])
writer.add_vocab_size(shape["vocab_size"])

tokenizer = json.loads(fetched("tokenizer.json").read_text())
vocabulary = tokenizer["model"]["vocab"]
special = {token["content"] for token in tokenizer["added_tokens"]}
tokens = sorted(vocabulary, key=vocabulary.get)
writer.add_tokenizer_model("gpt2")
writer.add_tokenizer_pre("smollm")
writer.add_token_list(tokens)
writer.add_token_types([gguf.TokenType.CONTROL if token in special else gguf.TokenType.NORMAL for token in tokens])
writer.add_add_bos_token(False)
# The merges, the special tokens' ids and the chat template.
gguf.SpecialVocab(fetched("tokenizer_config.json").parent, load_merges=True).add_to_gguf(writer)

names = gguf.get_tensor_name_map(gguf.MODEL_ARCH.LLAMA, shape["num_hidden_layers"])
for name, values in weights():
    part = name.split(".")[-2]
    kind = gguf.GGMLQuantizationType["F32" if values.ndim == 1 else "Q8_0" if part == "embed_tokens" else "Q4_1"]
    laid_out = interleaved(values, heads[part]) if part in heads else values
    writer.add_tensor(names.get_name(name, [".weight"]), gguf.quantize(laid_out, kind), raw_dtype=kind)

writer.write_header_to_file()
writer.write_kv_data_to_file()
writer.write_tensors_to_file()
writer.close()
