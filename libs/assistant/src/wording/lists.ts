import type { Occurrence } from '@edgeai/calendar';
import type { Connection } from '@edgeai/people';
import { excerpt } from '@edgeai/schemas';
import type { Scene } from '../scene';
import { whenText } from './times';

const conjunction = new Intl.ListFormat('en-GB');

export function joined(items: readonly string[]): string {
  return conjunction.format(items);
}

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? singular : plural}`;
}

export function bulleted(heading: string, lines: readonly string[]): string {
  return [heading, ...lines.map((line) => `- ${line}`)].join('\n');
}

export function numbered(heading: string, lines: readonly string[]): string {
  return [heading, ...lines.map((line, index) => `${index + 1}. ${line}`)].join('\n');
}

/** A name with whatever tells namesakes apart. */
export function personLine({ name, company, category, emails }: Connection): string {
  const detail = [company, category].filter(Boolean).join(', ') || emails[0];
  return detail ? `${name} (${detail})` : name;
}

export function eventLine(event: Occurrence, scene: Scene): string {
  const title = `${event.kind === 'reminder' ? 'Reminder: ' : ''}${excerpt(event.title, 120)}`;
  return `${whenText(event, scene, true)}: ${title}${event.location ? ` (${excerpt(event.location, 80)})` : ''}`;
}
