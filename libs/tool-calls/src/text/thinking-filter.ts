const OPEN = '<think>';
const CLOSE = '</think>';

/** How many characters at the end of `text` could be the start of one of the tags. */
function partialTag(text: string): number {
  const tail = text.slice(Math.max(0, text.lastIndexOf('<')));
  return OPEN.startsWith(tail) || CLOSE.startsWith(tail) ? tail.length : 0;
}

/**
 * Takes a reasoning model's thinking out of a stream. Thinking opens the answer, so tags later in it are ordinary
 * text. A template may open the block itself: then only a lone closing tag shows that what came before was thinking.
 */
export class ThinkingFilter {
  /** The answer so far. Unlike what was let through, it loses what came before a lone closing tag. */
  answer = '';
  private state: 'start' | 'thinking' | 'gap' | 'unsure' | 'answer' = 'start';
  private held = '';

  /** Gives the text that may be shown now. */
  push(chunk: string): string {
    this.held += chunk;
    switch (this.state) {
      case 'start': {
        const opening = this.held.trimStart();
        if (opening.startsWith(OPEN)) return this.enter('thinking', opening.slice(OPEN.length));
        return OPEN.startsWith(opening) ? '' : this.enter('unsure', this.held);
      }
      case 'thinking': {
        const end = this.held.indexOf(CLOSE);
        if (end >= 0) return this.enter('gap', this.held.slice(end + CLOSE.length));
        this.held = this.held.slice(-CLOSE.length);
        return '';
      }
      case 'gap':
        return this.held.trim() === '' ? '' : this.enter('answer', this.held.trimStart());
      case 'unsure':
        return this.watchForClose();
      case 'answer':
        return this.release(this.held.length);
    }
  }

  end(): string {
    return this.state === 'thinking' || this.state === 'gap' ? '' : this.release(this.held.length);
  }

  private watchForClose(): string {
    const tag = /<\/?think>/.exec(this.held);
    if (!tag) return this.release(this.held.length - partialTag(this.held));
    if (tag[0] === OPEN) return this.enter('answer', this.held);
    const before = this.release(tag.index);
    this.answer = '';
    return before + this.enter('gap', this.held.slice(CLOSE.length));
  }

  private enter(state: ThinkingFilter['state'], text: string): string {
    this.state = state;
    this.held = '';
    return this.push(text);
  }

  private release(length: number): string {
    const text = this.held.slice(0, length);
    this.held = this.held.slice(length);
    this.answer += text;
    return text;
  }
}

export function withoutThinking(text: string): string {
  const filter = new ThinkingFilter();
  filter.push(text);
  filter.end();
  return filter.answer;
}
