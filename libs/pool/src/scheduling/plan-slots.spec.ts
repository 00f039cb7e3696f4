import { planSlots } from './plan-slots';

const offer = (node, rest = {}) => ({ node, slots: 1, rank: 0, warm: true, ...rest });
const run = (id, node, rest = {}) => ({
  id,
  node,
  priority: 'batch',
  model: 'm',
  user: 'bob',
  startedAt: 1,
  phase: 'generating',
  ...rest,
});
const line = (priority, offers, ...waiters) => ({
  priority,
  model: 'm',
  offers,
  waiters: waiters.map((waiter) => ({ id: 'w', user: 'ann', since: 1, servedAt: 0, starved: false, ...waiter })),
});
function plan(runs, lines, limit = undefined) {
  const { grants, victims } = planSlots([{ runs, lines, limit }]);
  return [
    ...grants.map(({ id, offer, shielded }) => `${id}@${offer.node}${shielded ? '!' : ''}`),
    ...victims.map((id) => `-${id}`),
  ];
}
const two = [offer('a'), offer('b')];
const wide = [offer('a', { slots: 4 }), offer('b', { slots: 4 })];

test.each([
  ['the least loaded node', [run('r', 'a')], wide, {}, 'w@b'],
  ['its own node before a less loaded one', [run('r', 'a')], wide, { home: 'a' }, 'w@a'],
  ['a warm node before an idle one', [run('r', 'b')], [offer('a', { warm: false }), wide[1]], {}, 'w@b'],
  ['a free slot before pre-empting on its own node', [run('r', 'a')], two, { home: 'a' }, 'w@b'],
  [
    'the preferred pool, by pre-empting, before spilling',
    [run('r', 'a')],
    [offer('b', { rank: 1 }), offer('a')],
    {},
    '-r',
  ],
  [
    'the slot of a run that generates, not one that reads',
    [run('r', 'a', { phase: 'reading' }), run('g', 'b', { priority: 'background' })],
    two,
    {},
    '-g',
  ],
  ['the slot of the lowest class', [run('g', 'a', { priority: 'background' }), run('r', 'b')], two, {}, '-r'],
  ['the slot of the run that loses least', [run('old', 'a'), run('new', 'b', { startedAt: 2 })], two, {}, '-new'],
  ['a slot that is already being given up', [run('g', 'a'), run('y', 'b', { phase: 'yielding' })], two, {}, '-y'],
  [
    'nothing from a chat or a shielded run',
    [run('c', 'a', { priority: 'interactive' }), run('s', 'b', { shielded: true })],
    two,
    {},
    undefined,
  ],
])('a chat takes %s', (_name, runs, offers, waiter, step) => {
  expect(plan(runs, [line('interactive', offers, waiter)])).toEqual(step ? [step] : []);
});

test('only a chat pre-empts, and each chat only one run', () => {
  const runs = [run('r', 'a'), run('s', 'b')];
  expect(plan(runs, [line('background', two, {})])).toEqual([]);
  expect(plan(runs, [line('interactive', two, { id: '1' }, { id: '2' }, { id: '3' })])).toEqual(['-r', '-s']);
});

test('long prompts leave one of several slots to others', () => {
  const offers = [offer('a', { slots: 3 })];
  const long = line('batch', offers, ...['1', '2', '3'].map((id) => ({ id, longPrompt: true })));
  expect(plan([], [long])).toEqual(['1@a', '2@a']);
  expect(plan([run('r', 'a', { longPrompt: true })], [long])).toEqual(['1@a', '2@a']);
  expect(plan([], [long, line('batch', offers, { id: 'short', since: 2 })])).toContain('short@a');
});

test('a starving class gets one slot ahead of the chats', () => {
  const starving = line('batch', two, { id: '1', starved: true }, { id: '2', starved: true });
  expect(plan([], [line('interactive', two, { id: 'c' }, { id: 'd' }), starving])).toEqual(['1@a!', 'c@b']);
});

test('a worker at its limit makes room for a chat among its own calls', () => {
  expect(plan([run('r', 'a')], [line('batch', wide, {})], 1)).toEqual([]);
  expect(plan([run('r', 'a')], [line('interactive', wide, {})], 1)).toEqual(['-r']);
});
