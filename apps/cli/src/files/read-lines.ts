import { textDecoderFor } from './text-decoder-for';

/** Each line of standard input as soon as it is whole. Node's own reader would replace what is not UTF-8 without a word. */
export async function* readLines(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decode: ReturnType<typeof textDecoderFor> | undefined;
  let rest = '';
  for await (const chunk of input) {
    decode ??= textDecoderFor(chunk, 'standard input');
    const lines = (rest + decode(chunk)).split(/\r\n|[\r\n]/);
    rest = lines.pop() ?? '';
    yield* lines;
  }
  yield rest + (decode?.() ?? '');
}
