const ALIGNMENT = 32;
const FLOAT_TYPE = 6;
const STRING_TYPE = 8;
/** The width of the test model, and the rank of the adapter. */
const [WIDTH, RANK] = [576, 8];

function number(value: number, bytes: 4 | 8): Buffer {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUInt32LE(value);
  return buffer;
}

function string(text: string): Buffer {
  return Buffer.concat([number(text.length, 8), Buffer.from(text)]);
}

/** A LoRA adapter for the test model, in GGUF format. With a weight of 0 it changes nothing; a large one ruins it. */
export function loraAdapter(weight: number): Buffer {
  const texts = { 'general.architecture': 'llama', 'general.type': 'adapter', 'adapter.type': 'lora' };
  const values = Buffer.from(Float32Array.from({ length: WIDTH * RANK }, (_, at) => weight * Math.sin(at * at)).buffer);
  const tensor = (name: string, shape: number[], offset: number): Buffer[] => [
    string(`blk.0.attn_output.weight.${name}`),
    number(shape.length, 4),
    ...shape.map((size) => number(size, 8)),
    number(0, 4),
    number(offset, 8),
  ];
  const header = Buffer.concat([
    ...[Buffer.from('GGUF'), number(3, 4), number(2, 8), number(Object.keys(texts).length + 1, 8)],
    ...Object.entries(texts).flatMap(([key, text]) => [string(key), number(STRING_TYPE, 4), string(text)]),
    ...[string('adapter.lora.alpha'), number(FLOAT_TYPE, 4), Buffer.from(Float32Array.of(RANK).buffer)],
    ...tensor('lora_a', [WIDTH, RANK], 0),
    ...tensor('lora_b', [RANK, WIDTH], values.length),
  ]);
  return Buffer.concat([header, Buffer.alloc((ALIGNMENT - (header.length % ALIGNMENT)) % ALIGNMENT), values, values]);
}
