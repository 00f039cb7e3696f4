const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n((?:[\w-]+[ \t]*[:=]|#)[^]*?)\n(?:\1|\.\.\.)[ \t]*(?:\n|$)/;
const FIELD_LINE = /^([\w-]+[ \t]*[:=]|[\s#[\]-]|$)/;
const TITLE = /^title[ \t]*[:=](.*(?:\n[ \t].*)*)/im;

/** Splits YAML or TOML front matter off the start of a text. Its fields are the user's words too. */
export function frontMatter(text: string): { title?: string; fields: string; body: string } {
  const [whole, , fields] = FRONT_MATTER.exec(text) ?? [];
  const lines = fields?.split('\n') ?? [];
  // Two rules with prose or only headings between them are not front matter.
  const isData = lines.every((line) => FIELD_LINE.test(line)) && lines.some((line) => /^\w/.test(line));
  if (whole === undefined || fields === undefined || !isData) return { fields: '', body: text };
  const title = TITLE.exec(fields)?.[1]
    ?.trim()
    .replace(/^[>|][+-]?\n/, '')
    .replace(/^(["'])([^]*)\1$/, '$2')
    .replace(/\\(")|'(')/g, '$1$2');
  return { title, fields, body: text.slice(whole.length) };
}
