import type { SectionWriter } from '../sections/section-writer';
import type { TextSource } from './decode-text';

export async function readText({ pieces }: TextSource, writer: SectionWriter): Promise<{ title?: string }> {
  for (const { text, fractionDone } of pieces) {
    writer.write(text);
    await writer.progress(fractionDone);
  }
  return {};
}
