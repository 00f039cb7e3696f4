import type { Attributes, PartHandler } from './read-part';
import { applyProperty, type Role } from './styles';

export interface Paragraph {
  role: Role;
  text: string;
}

interface ParagraphEvents {
  paragraph(paragraph: Paragraph): void;
  /** Returns the mark that stands for the note in the text. */
  note?(key: string): string;
  open?(name: string, attributes: Attributes): void;
  close?(name: string): void;
}

const CHARACTERS = new Map([
  ['tab', '\t'],
  ['ptab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);

/** Gathers runs into paragraphs. A text box nests its paragraphs inside the one that anchors it. */
export function paragraphs(events: ParagraphEvents): PartHandler {
  const open: Paragraph[] = [];
  let run = { hidden: false, raised: false };
  const append = (text: string): void => {
    const paragraph = open.at(-1);
    if (paragraph && !run.hidden) paragraph.text += text;
  };
  return {
    open(name, attributes, parent) {
      const paragraph = open.at(-1);
      if (name === 'p') open.push({ role: {}, text: '' });
      else if (name === 'r') run = { hidden: false, raised: false };
      else if (name === 'vanish') run.hidden = !/^(0|false|off)$/.test(attributes.val ?? '');
      else if (name === 'vertAlign') run.raised = attributes.val === 'superscript';
      else if (/^(foot|end)noteReference$/.test(name)) {
        append(events.note?.(`${name.replace('Reference', '')} ${attributes.id ?? ''}`) ?? '');
      } else if (parent === 'r') append(CHARACTERS.get(name) ?? '');
      else if (paragraph && (parent === 'pPr' || parent === 'numPr')) applyProperty(paragraph.role, name, attributes);
      events.open?.(name, attributes);
    },
    text(text, parent) {
      if (parent !== 't') return;
      // Without a mark, ten squared would read as 102.
      append(run.raised && /^[-−+]?\d/.test(text) ? `^${text}` : text);
      run.raised = false;
    },
    close(name) {
      const paragraph = name === 'p' ? open.pop() : undefined;
      if (paragraph) events.paragraph(paragraph);
      events.close?.(name);
    },
  };
}
