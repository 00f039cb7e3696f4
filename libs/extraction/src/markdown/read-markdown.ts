import { credibleTitle } from '../credible-title';
import type { SectionWriter } from '../sections/section-writer';
import type { TextSource } from '../text/decode-text';
import { frontMatter } from './front-matter';
import { MarkdownBlocks } from './markdown-blocks';

function* withLineFeeds(pieces: TextSource['pieces']): TextSource['pieces'] {
  let afterReturn = false;
  for (const { text, fractionDone } of pieces) {
    yield { text: text.slice(afterReturn && text.startsWith('\n') ? 1 : 0).replace(/\r\n?/g, '\n'), fractionDone };
    afterReturn = text.endsWith('\r');
  }
}

export async function readMarkdown({ pieces }: TextSource, writer: SectionWriter): Promise<{ title?: string }> {
  const blocks = new MarkdownBlocks(writer);
  let matter: ReturnType<typeof frontMatter> | undefined;
  let unfinished = '';
  for (const piece of withLineFeeds(pieces)) {
    let { text } = piece;
    if (!matter) {
      matter = frontMatter(text);
      writer.paragraph(matter.fields);
      text = matter.body;
    }
    const lines = text.split('\n');
    lines[0] = unfinished + (lines[0] ?? '');
    unfinished = lines.pop() ?? '';
    for (const line of lines) blocks.read(line);
    await writer.progress(piece.fractionDone);
  }
  blocks.read(unfinished);
  blocks.release();
  return { title: credibleTitle(matter?.title) ?? credibleTitle(blocks.title) };
}
