import type { Archive } from './archive';
import { type Attributes, readPart } from './read-part';

/** What a paragraph or its style says about its place in the document. */
export interface Role {
  style?: string;
  /** 0 for the title, 1 to 9 for headings, 10 for body text. */
  level?: number;
  list?: string;
  listLevel?: number;
}

export const BODY_LEVEL = 10;
const MAX_ANCESTORS = 20;

export function applyProperty(role: Role, name: string, { val }: Attributes): void {
  if (name === 'pStyle' || name === 'basedOn') role.style = val;
  else if (name === 'outlineLvl') role.level ??= Number(val) + 1;
  else if (name === 'numId') role.list = val;
  else if (name === 'ilvl') role.listLevel = Number(val);
}

/** A style's id is translated, but the name of a built-in style is always English. */
function levelOf(name = ''): Role {
  const match = /^(?:title|heading ?([1-9]))$/i.exec(name);
  return match ? { level: Number(match[1] ?? 0) } : {};
}

/** Returns a function that fills in what a paragraph inherits from its style. */
export async function readStyles(archive: Archive, part: string | undefined): Promise<(own: Role) => Role> {
  const styles = new Map<string, Role>();
  let current: Role = {};
  await readPart(archive, part, {
    open(name, attributes) {
      if (name === 'style') styles.set(attributes.styleId ?? '', (current = {}));
      else if (name === 'name') Object.assign(current, levelOf(attributes.val));
      else applyProperty(current, name, attributes);
    },
  });
  return (own) => {
    let role = own;
    for (let step = 0; step < MAX_ANCESTORS && role.style !== undefined; step++) {
      const inherited = styles.get(role.style) ?? levelOf(role.style);
      role = { ...inherited, ...role, style: inherited.style };
    }
    return role;
  };
}
