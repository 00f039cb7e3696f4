import type { Archive } from './archive';
import { readPart } from './read-part';

interface Level {
  format?: string;
  /** Such as "%1.%2)". */
  pattern?: string;
  start?: number;
}

/** Lists that share a definition count on from each other, unless one says where it starts. */
interface Definition {
  levels: Map<number, Level>;
  counts: number[];
}

const DEEPEST_LEVEL = 8;
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(count: number): string {
  const [letters, value] = ROMAN.find(([, worth]) => worth <= count) ?? ['', 0];
  return value === 0 ? '' : letters + roman(count - value);
}

function numeral(count: number, format = ''): string {
  if (!/(Letter|Roman)$/.test(format) || !(count >= 1 && count < 4000)) return String(count);
  const lower = format.endsWith('Roman')
    ? roman(count)
    : String.fromCharCode(97 + ((count - 1) % 26)).repeat(Math.ceil(count / 26));
  return format.startsWith('upper') ? lower.toUpperCase() : lower;
}

/** Word stores no numbers in the text, yet contracts are cited by them. */
export class Numbering {
  private readonly lists = new Map<string, { definition?: Definition; restarts: Map<number, number> }>();

  static async read(archive: Archive, part: string | undefined): Promise<Numbering> {
    const numbering = new Numbering();
    const definitions = new Map<string, Definition>();
    let levels = new Map<number, Level>();
    let list: { definition?: Definition; restarts: Map<number, number> } = { restarts: new Map() };
    let level: Level = {};
    let overridden = 0;
    await readPart(archive, part, {
      open(name, { val = '', abstractNumId = '', numId = '', ilvl }, parent) {
        if (name === 'abstractNum')
          definitions.set(abstractNumId, { levels: (levels = new Map<number, Level>()), counts: [] });
        else if (name === 'lvl') {
          level = {};
          if (parent === 'abstractNum') levels.set(Number(ilvl), level);
        } else if (name === 'numFmt') level.format = val;
        else if (name === 'lvlText') level.pattern = val.slice(0, 100);
        else if (name === 'start') level.start = Number(val);
        else if (name === 'num') numbering.lists.set(numId, (list = { restarts: new Map() }));
        else if (name === 'abstractNumId') list.definition = definitions.get(val);
        else if (name === 'lvlOverride') overridden = Number(ilvl);
        else if (name === 'startOverride') list.restarts.set(overridden, Number(val));
      },
    });
    return numbering;
  }

  /** Counts an item and returns its label: '-' for a bullet, '' for none. */
  next(listId: string, depth: number): string {
    const list = this.lists.get(listId);
    const level = list?.definition?.levels.get(depth);
    if (!list?.definition || !level || !(depth >= 0 && depth <= DEEPEST_LEVEL)) return '-';
    const { levels, counts } = list.definition;
    counts[depth] = list.restarts.get(depth) ?? (counts[depth] ?? (level.start ?? 1) - 1) + 1;
    counts.length = depth + 1;
    list.restarts.delete(depth);
    if (level.format === 'bullet') return '-';
    if (level.format === 'none') return '';
    return (level.pattern ?? '').replace(/%([1-9])/g, (_mark, digit: string) => {
      const outer = levels.get(Number(digit) - 1);
      return numeral(counts[Number(digit) - 1] ?? outer?.start ?? 1, outer?.format);
    });
  }
}
