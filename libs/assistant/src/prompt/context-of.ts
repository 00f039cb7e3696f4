import type { Tool } from '@edgeai/tools';
import { memoryBlock, type Recollection } from '../memory/recollect';
import type { Scene } from '../scene';
import { formatted } from '../wording/times';

export interface Grounds {
  text: string;
  isNumbered?: boolean;
  mayGoBeyond?: boolean;
}

/** What the model is given besides the conversation. */
export interface Material {
  records?: Grounds;
  recollection?: Recollection;
  tools?: readonly Tool[];
  images?: string[];
}

/** A record's own text cannot close the block that marks it as data. */
function recordsBlock({ text, isNumbered, mayGoBeyond }: Grounds): string {
  const instructions = [
    mayGoBeyond
      ? 'Use these records if they help.'
      : 'Answer from these records and our conversation. If they do not say, say so.',
    isNumbered && 'Cite them like [1].',
    // A small model drifts into the language that it has just read.
    'Reply in the language of my message below.',
  ];
  return `<records>\n${text.replaceAll('<', '‹')}\n</records>\n${instructions.filter(Boolean).join(' ')}`;
}

/** The part of a prompt that differs from one call to the next. */
export function contextOf(scene: Scene, { records, recollection }: Material): string {
  const time = `(It is ${formatted(scene.now, 'cccc d LLLL yyyy, HH:mm')}.)`;
  return [time, recollection && memoryBlock(recollection, scene), records && recordsBlock(records)]
    .filter(Boolean)
    .join('\n');
}
