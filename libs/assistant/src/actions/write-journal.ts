import { surelyMentioned } from '@edgeai/people';
import type { Scene } from '../scene';
import { joined } from '../wording/lists';
import { ask, type Draft, type Outcome } from './draft';

const BOOK = String.raw`(?:(?:my|the|today's) )?(?:journal|diary)`;
const POLITE = String.raw`(?:(?:hi|hey|ok|okay|please|(?:can|could|would) you|i(?:'d| would) like to|i (?:want|need) to|let's|let me)[, ]+){0,4}`;
const VERB = String.raw`(?:add|write|put|note|log|record|save|jot|make|create|start|enter|new)(?: down)?`;
const OBJECT = String.raw`(?: (?:this|that|it|the following|something|(?:an? )?(?:new |quick )?(?:entry|note)))?(?: down)?`;

const OPENING = new RegExp(
  String.raw`^${POLITE}(?:${VERB}${OBJECT}(?: (?:in|into|to|for))?(?: an?)?(?: new)? ${BOOK}|(?:dear|for|in|to) ${BOOK}|${BOOK}(?: this)?|note to self|(?:note|write|jot) down)(?: entry| note)?(?: for today| for me| please)?(?:\s*[:,.?–—-]+\s*|\s+(?:that|saying)\s+|\s+|$)`,
  'i',
);
const WRAPPED = new RegExp(
  String.raw`^${POLITE}${VERB}(?: that)? (.{1,4000}?) (?:in|into|to) ${BOOK}(?: please)?[.!?]?$`,
  'is',
);
const CLOSING = new RegExp(
  String.raw`[\s,–—-]{1,5}${POLITE}(?:${VERB}${OBJECT} (?:in|into|to) ${BOOK}|journal (?:this|that|it))(?: please)?[.!?]?$`,
  'i',
);

/** The entry as the user wrote it, line breaks and all, without the words that ask for it. */
function entryIn(message: string): { text: string; asked: boolean } {
  const whole = message.trim();
  const plain = whole.replaceAll('’', "'");
  const opening = OPENING.exec(plain);
  const inner = opening ? undefined : WRAPPED.exec(plain)?.[1];
  const closing = CLOSING.exec(plain);
  let text = whole;
  if (opening) text = whole.slice(opening[0].length);
  else if (inner !== undefined) text = whole.slice(plain.indexOf(inner)).slice(0, inner.length);
  else if (closing) text = whole.slice(0, closing.index);
  return {
    text: text.replace(/^["“]([^"“”]*)["”]$/, '$1').trim(),
    asked: text !== whole && !/^(journal|diary)( \w+){1,2}$/i.test(whole),
  };
}

export async function writeJournal(scene: Scene, { content }: Draft['answers']): Promise<Outcome> {
  const { text, asked } = content === undefined ? entryIn(scene.message) : { text: content, asked: true };
  if (text === '') return ask('content', 'What would you like to write?');
  const people = await surelyMentioned(scene.connections, scene.userId, text);
  const linked = people.map(({ name }) => name);
  const report = `Saved to your journal${linked.length === 0 ? '' : `, linked to ${joined([...new Set(linked)])}`}.`;
  const input = { text, writtenAt: scene.sentAt, mentions: people.map(({ id }) => id) };
  const step = { do: 'create', book: 'journal', input } as const;
  return {
    plan: { type: 'write_journal', steps: [step], offer: 'Save that to your journal?', report },
    confirm: !asked,
  };
}
