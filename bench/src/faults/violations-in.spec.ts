import { violationsIn } from './violations-in';

const LIMIT = 1000;
const exchange = (ending, ms = 10) => ({ request: 'POST /api/journal', ms, ending });
const error = (code, detail = 'Redis is not answering.') => ({ kind: 'error', status: 503, code, detail });

/** Has everything that faults may rightly cause. */
function sound() {
  return {
    exchanges: [
      exchange({ kind: 'answer' }, LIMIT),
      exchange(error('backend_unavailable')),
      exchange({ kind: 'cut', gatewayDied: true }),
    ],
    claims: [
      { shelf: 'journal', marker: 'kept', holds: 'second', acknowledged: true },
      { shelf: 'journal', marker: 'deleted', holds: null, acknowledged: true },
      { shelf: 'journal', marker: 'doubtful', holds: 'doubtful', acknowledged: false },
      { shelf: 'journal', marker: 'refused', holds: 'refused', acknowledged: false },
      { shelf: 'events', marker: 'moved', holds: '09:30', ifRepeated: '10:00', acknowledged: true },
    ],
    records: [
      { shelf: 'journal', id: 'a', text: 'kept, second' },
      { shelf: 'journal', id: 'b', text: 'doubtful' },
      { shelf: 'events', id: 'c', text: 'moved 09:30' },
    ],
    hits: { kept: ['b', 'a'], doubtful: ['b'], deleted: [], refused: [] },
    answers: [
      { marker: 'sky', shown: 'sky one', reply: 'sky one', wasGenerated: true },
      { marker: 'sea', shown: 'Salt.', reply: 'Salt.', wasGenerated: undefined },
    ],
    surprises: [],
    stalls: [],
    batch: { status: 'completed', failed: 0, missing: 0, repeated: 0, misplaced: 0 },
  };
}

const entry = (text) => ({ shelf: 'journal', id: 'z', text });

const planted = {
  'no write is lost': {
    'a missing record': (history) => history.records.shift(),
    'a record on the wrong shelf': (history) => (history.records[0].shelf = 'documents'),
    'an edit taken back': (history) => (history.records[0].text = 'kept, first'),
    'a deletion taken back': (history) => history.records.push(entry('deleted')),
    'a move that did not happen': (history) => (history.records[2].text = 'moved 09:00'),
  },
  'nothing happens twice': {
    'a copy': (history) => history.records.push(entry('kept, second')),
    'a copy of a write in doubt': (history) => history.records.push(entry('doubtful')),
    'a second move': (history) => (history.records[2].text = 'moved 10:00'),
  },
  'every request ends': {
    silence: (history) => history.exchanges.push(exchange({ kind: 'silence' })),
    'a late answer': (history) => history.exchanges[0].ms++,
    'an internal error': (history) => history.exchanges.push(exchange(error('internal'))),
    'an error with no code': (history) => history.exchanges.push(exchange(error(undefined))),
    'an error with no cause': (history) => history.exchanges.push(exchange(error('interrupted', ''))),
    'a cut by a living gateway': (history) => (history.exchanges[2].ending.gatewayDied = false),
  },
  'answers are right': {
    'a repeated token': (history) => (history.answers[0].shown = 'sky sky one'),
    'a reply that no node gave': (history) => (history.answers[0].wasGenerated = false),
    'a refused valid request': (history) => history.surprises.push('404'),
  },
  'it recovers': {
    'work that stays pending': (history) => history.stalls.push('Work is still pending'),
    'a record that search misses': (history) => history.hits.kept.pop(),
    'a batch that failed': (history) => (history.batch.status = 'failed'),
    ...Object.fromEntries(
      ['failed', 'missing', 'repeated', 'misplaced'].map((kind) => [
        `a ${kind} line`,
        (history) => history.batch[kind]++,
      ]),
    ),
  },
};

test('a sound history breaks no rule', () => {
  expect(violationsIn(sound(), LIMIT)).toEqual([]);
});

describe.each(Object.entries(planted))('"%s" is broken by', (rule, plants) => {
  test.each(Object.entries(plants))('%s', (_name, plant) => {
    const history = sound();
    plant(history);
    expect(violationsIn(history, LIMIT)).toEqual([{ rule, detail: expect.any(String) }]);
  });
});
