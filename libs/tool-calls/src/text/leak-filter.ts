import type { Attempt } from '../tool';
import { type Ending, readLeak } from './read-leak';

const MAY_OPEN_CALL = /[<[{`f]/;
/** What models put between and after calls. */
const SEPARATOR = /^([\s;,]|```(?=\s|$)|<\/tool_call>)/;

/** Takes calls that a model wrote as text out of a stream. Text is held only while it could still be a call. */
export class LeakFilter {
  readonly calls: Attempt[] = [];
  private held = '';
  /** Blank text at the start, which is dropped if a call follows it. */
  private blank: string | undefined = '';
  private followsCall = false;

  constructor(private readonly tools: readonly { name: string }[]) {}

  /** Gives the text that may be shown now. */
  push(chunk: string, ending: Ending = 'open'): string {
    if (this.tools.length === 0) return chunk;
    this.held += chunk;
    let shown = '';
    while (this.held !== '') {
      const verdict = MAY_OPEN_CALL.test(this.held.charAt(0)) ? readLeak(this.held, this.tools, ending) : 'text';
      if (verdict === 'undecided') break;
      if (verdict === 'text') {
        const separator = this.followsCall ? this.separatorLength(ending) : 0;
        if (separator === undefined) break;
        if (separator === 0) shown += this.show(this.held.charAt(0));
        this.held = this.held.slice(separator || 1);
        continue;
      }
      this.calls.push(...verdict.calls);
      this.held = this.held.slice(verdict.length);
      this.followsCall = true;
      this.blank = undefined;
    }
    return ending === 'open' ? shown : shown + (this.blank ?? '');
  }

  private separatorLength(ending: Ending): number | undefined {
    if (ending === 'open' && '</tool_call>'.startsWith(this.held)) return undefined;
    return SEPARATOR.exec(this.held)?.[0].length ?? 0;
  }

  private show(character: string): string {
    this.followsCall = false;
    if (this.blank === undefined) return character;
    const text = this.blank + character;
    this.blank = text.trim() === '' ? text : undefined;
    return this.blank === undefined ? text : '';
  }
}
