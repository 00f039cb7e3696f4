import { MAX_FACT_CHARACTERS } from '@edgeai/memory';
import { searchTerms } from '@edgeai/schemas';
import { type MessageReading, readFact, readMemoryCommand, readMessage } from '@edgeai/statements';
import { ask, type Draft, type Outcome } from '../actions/draft';
import type { Scene } from '../scene';
import { said } from './memory-change';
import { asksNothing } from './telling';
import { updatedFact } from './updated-fact';

const FOR_GOOD = /,? ?\b(for good|for ?ever|permanently)\b/i;
const NEVER_FORGET = /^\W*(please )?(always remember|never forget)\b/i;

/** The text as one fact, unless the rules read several in it that leave none of its words out. */
function factsIn(text: string): Pick<MessageReading, 'statements' | 'retractions'> {
  const { statements, retractions } = readMessage(text);
  const covered = searchTerms(statements.map(({ fact }) => fact).join(' '));
  const isSplit = statements.length > 1 && searchTerms(text).every((term) => covered.includes(term));
  if (isSplit) return { statements: statements.map((each) => ({ ...each, confidence: 1 })), retractions };
  const whole = readFact(text);
  // A meaning is what lets a later correction find it.
  const meaning = whole.meaning ?? (statements.length === 1 ? statements[0]?.meaning : undefined);
  return { statements: [{ ...whole, meaning }], retractions };
}

async function endsAFact(
  { userId, memory }: Scene,
  { retractions }: Pick<MessageReading, 'retractions'>,
): Promise<boolean> {
  const current = retractions.length > 0 ? await memory.facts.current(userId) : [];
  return current.some(({ document: { meaning } }) =>
    retractions.some(({ slot, value }) => meaning?.slot === slot && (value ?? meaning.value) === meaning.value),
  );
}

export async function remember(scene: Scene, answers: Draft['answers']): Promise<Outcome> {
  const opening = scene.message.slice(0, 40);
  const verified =
    NEVER_FORGET.test(opening) || /^\W*(please )?remember,? (for good|for ?ever|permanently)/i.test(opening);
  const command = readMemoryCommand(verified ? scene.message.replace(FOR_GOOD, '') : scene.message);
  const told = command?.type === 'remember' ? command.text : await updatedFact(scene);
  // "Remember that" on its own points at the message before.
  const earlier = told === '' ? scene.history.slice(-1).find(({ message }) => asksNothing(message)) : undefined;
  const text = (answers.content ?? earlier?.message ?? told ?? scene.request).trim();
  if (text === '') return ask('content', 'What shall I remember?');
  if (text.length > MAX_FACT_CHARACTERS) return { reply: 'That is too long for one fact, so I changed nothing.' };

  await scene.memory.learner.catchUp(scene.userId);
  const found = factsIn(text);
  // "Remember that I no longer smoke" ends a fact, and is kept as one only if there was none to end.
  const onlyEnds = readMessage(text).statements.length === 0 && (await endsAFact(scene, found));
  const statements = onlyEnds ? [] : found.statements;
  const memory = { do: 'remember', statements, retractions: found.retractions, verified, at: Date.now() } as const;
  const wording = said({ fact: text });
  const plan = {
    type: 'remember',
    steps: [],
    memory,
    offer: `Shall I remember this? ${wording}`,
    report: `Remembered: ${wording}`,
  };
  return { plan, confirm: told === undefined && answers.content === undefined };
}
