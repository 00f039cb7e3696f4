import { Pacer } from '../pacer';
import { quoted, type Report } from '../report';
import { parseProperty, type Property } from './property';
import { unfoldedLines } from './unfolded-lines';

const MAX_PROPERTIES = 10_000;
const MAX_CHARACTERS = 1_000_000;
const MAX_DEPTH = 8;
const DROPPED = /^(?:[\w-]+\.)?(PHOTO|LOGO|SOUND|KEY|ATTACH|X-MS-CARDPICTURE|X-ALT-DESC)[;:]/i;

export class Component {
  readonly properties: Property[] = [];
  readonly children: Component[] = [];

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  first(name: string): Property | undefined {
    return this.properties.find((property) => property.name === name);
  }

  all(name: string): Property[] {
    return this.properties.filter((property) => property.name === name);
  }
}

/**
 * The components with these names, wherever they are nested. One that is damaged is reported and the next is read,
 * which is why this does not use a library's parser: those refuse the whole file.
 */
export async function* readComponents(
  text: string,
  names: readonly string[],
  report: Report,
): AsyncGenerator<Component> {
  const pacer = new Pacer();
  let open: Component[] = [];
  let size = { properties: 0, characters: 0 };
  let [previous, inEmbedded] = ['', false];
  const unfinished = (): void => {
    if (open[0])
      report.skipped.add(open[0].line, `BEGIN:${open[0].name} has no END:${open[0].name}. Is the file cut short?`);
  };

  for (const unfolded of unfoldedLines(text)) {
    if (pacer.due) await pacer.rest();
    if (!unfolded) continue;
    const [, edge, word = ''] = /^(BEGIN|END) ?: ?([\w-]+)\s*$/i.exec(unfolded.text) ?? [];
    const [begins, name, [record]] = [edge?.toUpperCase() === 'BEGIN', word.toUpperCase(), open];
    // In vCard 2.1 an assistant's whole card may follow an empty AGENT.
    const embedded: boolean = inEmbedded || (begins && /^AGENT[^:]*:\s*$/i.test(previous));
    inEmbedded = embedded && (edge === undefined || begins);
    previous = unfolded.text;
    if (embedded) continue;

    if (begins && names.includes(name)) {
      unfinished();
      report.admit();
      open = [new Component(name, unfolded.line)];
      size = { properties: 0, characters: 0 };
    } else if (!record) {
      if (names.includes(name)) report.skipped.add(unfolded.line, `END:${name} has no BEGIN:${name}.`);
    } else if (edge !== undefined && name === record.name) {
      open = [];
      if (size.properties <= MAX_PROPERTIES && size.characters <= MAX_CHARACTERS) yield record;
      else report.skipped.add(record.line, 'The record has more than 10,000 lines or a million characters.');
    } else if (DROPPED.test(unfolded.text) || ++size.properties > MAX_PROPERTIES) {
      continue;
    } else if (begins) {
      const child = new Component(name, unfolded.line);
      open.at(-1)?.children.push(child);
      if (open.length < MAX_DEPTH) open.push(child);
    } else if (edge !== undefined) {
      if (open.length > 1) open.pop();
    } else if ((size.characters += unfolded.text.length) <= MAX_CHARACTERS) {
      const property = parseProperty(unfolded.text, unfolded.line);
      if (property) open.at(-1)?.properties.push(property);
      else if (!/^[\w+/=]{40,}\s*$|^[\w+/]*=+\s*$/.test(unfolded.text)) {
        report.warnings.add(
          unfolded.line,
          `${quoted(unfolded.text)} is not of the form NAME:value, and was passed over.`,
        );
      }
    }
  }
  unfinished();
}
