import { DomainError } from '@edgeai/errors';
import { wordsOf } from '@edgeai/schemas';
import type { Random } from '../random';
import { readSections } from './read-sections';

export interface Filled {
  text: string;
  names: string[];
}

const SYLLABLES =
  'ka ri mo na el an to shi va lu de ya sen bar ko mi ra jo li tha wen os ber ni za gu fe dor pa ch'.split(' ');

/** Fills the `{slot}`s of a template, and keeps track of which people are the user's connections. */
export class Slots {
  private readonly values = new Map<string, string[]>();

  constructor(private readonly random: Random) {
    for (const { section, text } of readSections('slots.txt')) {
      this.values.set(section, [...(this.values.get(section) ?? []), ...text.split(' | ')]);
    }
  }

  fill(template: string): Filled {
    const names: string[] = [];
    return { text: this.expand(template, names), names };
  }

  private expand(template: string, names: string[]): string {
    return template.replace(/\{(\w+)\}/g, (_match, slot: string) => this.valueOf(slot, names));
  }

  private valueOf(slot: string, names: string[]): string {
    if (slot === 'invented') return this.invented();
    const value = this.expand(this.random.pick(this.choices(slot)), names);
    const words = wordsOf(value);
    if (slot === 'known' || (slot === 'p' && this.random.chance(0.6)) || (slot === 'new' && this.random.chance(0.15))) {
      names.push(words.join(' '));
    }
    // Knowing a Michael does not make Michael Jordan a connection.
    if (slot === 'famous' && words.length > 1 && this.random.chance(0.25)) names.push(...words.slice(0, 1));
    return value;
  }

  private choices(slot: string): string[] {
    const choices = this.values.get(['known', 'p', 'new'].includes(slot) ? 'name' : slot);
    if (!choices) throw new DomainError('invalid_request', `slots.txt has no [${slot}].`);
    return choices;
  }

  /** Made-up words keep the classifier from learning the names and topics that happen to be listed. */
  private invented(): string {
    const word = Array.from({ length: 2 + this.random.below(2) }, () => this.random.pick(SYLLABLES)).join('');
    return word.charAt(0).toUpperCase() + word.slice(1);
  }
}
