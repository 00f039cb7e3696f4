import { loadSettings } from './load-settings';

const pools = (text) => loadSettings({}, { EDGEAI_POOLS: text }).EDGEAI_POOLS;

test('pools are read with gpu first', () => {
  expect(pools('cpu = http://a:1/, openai+https://b/v1?slots=8; gpu=dns+http://pods:2?slots=4;')).toEqual([
    { name: 'gpu', sources: [{ url: 'http://pods:2', protocol: 'ollama', discover: true, slots: 4 }] },
    {
      name: 'cpu',
      sources: [
        { url: 'http://a:1', protocol: 'ollama', discover: false },
        { url: 'https://b/v1', protocol: 'openai', discover: false, slots: 8 },
      ],
    },
  ]);
});

test.each([
  ['http://a:1', 'must look like'],
  ['gpu=,', 'must look like'],
  ['gpu=http://a?slots=0', 'must look like'],
  ['gpu=http://me:hunter2@a', 'without credentials'],
  ['gpu=dns+https://a', 'cannot use https'],
  ['gpu=http://a;gpu=http://b', 'each pool once'],
  ['gpu=http://a;cpu=http://a/', 'each server once'],
])('%s is refused', (text, fault) => expect(() => pools(text)).toThrow(new RegExp(`EDGEAI_POOLS .*${fault}`)));
