import { textOf } from '@edgeai/testing';
import fc from 'fast-check';
import { lastEventIdSchema, StreamPosition } from './stream-position';

const turn = { id: 't', conversationId: 'c' };
const intent = { type: 'general', subtype: 'open', tier: 'rules', confidence: 1 };

function entriesOf(run, tokens) {
  const progress = [{ event: 'intent', data: intent }, ...tokens.map((text) => ({ event: 'token', data: { text } }))];
  return progress.map((item, index) => ({ ...item, round: 1, run, sequence: index + 1 }));
}

test('whatever the feed drops, repeats or reorders, and wherever a client reconnects, it ends with the reply', () => {
  const tokens = fc.array(fc.string({ minLength: 1, unit: 'grapheme', maxLength: 3 }), { maxLength: 5 });
  const visits = fc.array(fc.record({ picks: fc.array(fc.nat(11), { maxLength: 30 }), keep: fc.nat(12) }), {
    maxLength: 4,
  });
  fc.assert(
    fc.property(tokens, tokens, visits, fc.constantFrom(1, 2), (first, second, connections, winner) => {
      const feed = [...entriesOf(1, first), ...entriesOf(2, second)];
      const won = winner === 1 ? first : second;
      const transcript = { run: winner, events: won.length + 1, intent, text: won.join('') };
      const seen = [];
      for (const { picks, keep } of [...connections, { picks: [], keep: Infinity }]) {
        const position = new StreamPosition(turn, seen.at(-1)?.id);
        const live = picks.flatMap((pick) => position.advance(feed[pick % feed.length]));
        seen.push(...[...live, ...position.finish({ status: 'done', transcript, details: {} })].slice(0, keep));
        if (seen.at(-1)?.event === 'done') break;
      }
      expect(textOf(seen)).toBe(transcript.text);
      expect(seen.map(({ event }) => event[0]).join('')).toMatch(/^(it*r)*it*d$/);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a turn that failed before any run gives only its error', () => {
  const failure = { code: 'deadline_exceeded', message: 'Late.' };
  expect(new StreamPosition(turn).finish({ status: 'failed', failure })).toMatchObject([
    { event: 'error', data: failure },
  ]);
});

test('any id that is accepted, even a forged one, leads to the reply through ids that are accepted', () => {
  const transcript = { run: 1, events: 2, intent, text: 'Yes' };
  const property = fc.property(
    fc.array(fc.constantFrom('', '0', '1', '2', '999', 'x', '1e3', ' 1'), { maxLength: 4 }),
    (parts) => {
      const id = lastEventIdSchema.safeParse(parts.join('-'));
      if (!id.success) return;
      const events = new StreamPosition(turn, id.data).finish({ status: 'done', transcript, details: {} });
      expect(events.at(-1)).toMatchObject({ event: 'done', data: { reply: 'Yes' } });
      for (const event of events) lastEventIdSchema.parse(event.id);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
