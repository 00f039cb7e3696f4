import { Parser } from 'htmlparser2';
import { credibleTitle } from '../credible-title';
import type { SectionWriter } from '../sections/section-writer';
import type { TextSource } from '../text/decode-text';
import { HtmlHandler } from './html-handler';

export async function readHtml({ head, pieces }: TextSource, writer: SectionWriter): Promise<{ title?: string }> {
  const handler = new HtmlHandler(writer);
  // In XHTML, <script/> is complete. In HTML it hides the rest of the page.
  const isXhtml = /^\s*<\?xml|xmlns=["']http:\/\/www\.w3\.org\/1999\/xhtml/.test(head);
  const parser = new Parser(handler, { recognizeSelfClosing: isXhtml });
  for (const { text, fractionDone } of pieces) {
    parser.write(text);
    await writer.progress(fractionDone);
  }
  parser.end();
  return { title: credibleTitle(handler.title) };
}
