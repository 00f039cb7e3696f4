import { setImmediate as nextTurn } from 'node:timers/promises';
import { jest } from '@jest/globals';
import { Gatherer } from './gatherer';

afterEach(() => jest.useRealTimers());

/** Each trip waits until the test lets it return. */
function held(timeoutMs = 60_000) {
  const trips = [];
  const gatherer = new Gatherer(
    timeoutMs,
    (items) => new Promise((resolve) => trips.push({ items, end: (results = (at) => items[at]) => resolve(results) })),
  );
  return { gatherer, trips, sent: () => trips.map(({ items }) => items.join('')) };
}

test('what comes while two trips are under way goes in the next, and each caller gets its own result', async () => {
  const { gatherer, trips, sent } = held();
  const results = [];
  for (const together of ['ab', 'c', 'd', 'e']) {
    results.push(...[...together].map((item) => gatherer.add(item).catch(({ message }) => message)));
    await nextTurn();
  }
  expect(sent()).toEqual(['ab', 'c']);
  trips[0].end((at) => {
    if (at === 0) throw new Error('failed');
    return 'b';
  });
  trips[1].end();
  while (trips.length < 3) await nextTurn();
  trips[2].end();
  expect(await Promise.all(results)).toEqual(['failed', 'b', 'c', 'd', 'e']);
  expect(sent()).toEqual(['ab', 'c', 'de']);
});

test('trips that never return fail their callers, and those that waited behind them', async () => {
  jest.useFakeTimers({ doNotFake: ['setImmediate'] });
  const { gatherer, sent } = held(1000);
  const add = (item) => gatherer.add(item).catch(({ code }) => code);
  const lost = [];
  for (const item of 'abc') {
    lost.push(add(item));
    await nextTurn();
  }
  jest.advanceTimersByTime(1000);
  expect(await Promise.all(lost)).toEqual(Array(3).fill('backend_unavailable'));
  add('d');
  while (sent().length < 3) await nextTurn();
  expect(sent()).toEqual(['a', 'b', 'd']);
});

test('a line of any length is served for as long as trips return in time', async () => {
  jest.useFakeTimers({ doNotFake: ['setImmediate'] });
  const { gatherer, trips } = held(1000);
  const items = Array.from({ length: 1000 }, (_, at) => at);
  const results = Promise.all(items.map((item) => gatherer.add(item)));
  for (let trip = 0; trip < 10; trip++) {
    while (trips.length <= trip) await nextTurn();
    jest.advanceTimersByTime(400);
    trips[trip].end();
  }
  expect(await results).toEqual(items);
});
