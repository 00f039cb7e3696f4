/** Every span is bounded and stops at its own opening mark, which keeps a line of unclosed marks linear. */
const CODE = /(?<!`)`([^`]{1,500})`(?!`)/;
const LINK = /!?\[([^[\]]{0,500})\]\(([^()\s]{1,2000})\)/g;
/** Stars that touch a word on their outer side, as in 2*3*4, are arithmetic. Underscores are left for names in code. */
const EMPHASIS = /(?<![^\s(["'])(\*{1,3})(?=[\p{L}\p{N}])([^*]{1,500})(?<![\s\\/])\1(?![^\s)\]"'.,;:!?])/gu;
const EMBEDDED_DATA = /\(data:[\w/+.-]{1,50};base64,[\w+/=]*\)/g;

/** A longer line is data, and splitting it would take many times its size. */
const MAX_MARKED_LENGTH = 100_000;

function withoutMarks(text: string): string {
  return text
    .replace(LINK, (_link, label: string, target: string) =>
      target === '#' || target === label ? label : `${label} (${target})`,
    )
    .replace(EMPHASIS, '$2');
}

/** Takes out only the marks that cannot be anything else. In doubt, the line stays as it was typed. */
export function plainInline(line: string): string {
  if (!/[`*\]]/.test(line)) return line;
  const text = line.replace(EMBEDDED_DATA, '(#)');
  if (text.length > MAX_MARKED_LENGTH) return text;
  return text
    .split(CODE)
    .map((part, index) => (index % 2 === 1 ? part : withoutMarks(part)))
    .join('');
}
