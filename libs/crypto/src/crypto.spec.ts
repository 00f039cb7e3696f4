import { randomBytes } from 'node:crypto';
import fc from 'fast-check';
import { Keyring, LiveMasterKey, MasterKey, UserKey } from './index';

const seeded = { seed: 1, numRuns: 200 };
const dataKey = randomBytes(32);
const key = new UserKey('ann', dataKey);
const unreadable = expect.objectContaining({ code: 'unreadable_data' });

test('any text opens as it was sealed, and no two seals are alike', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.array(fc.string()), (text, binding) => {
      const sealed = key.sealRecord(binding, text);
      expect(key.openRecord(binding, sealed)).toBe(text);
      expect(key.sealRecord(binding, text)).not.toEqual(sealed);
    }),
    seeded,
  );
});

test('a change to any bit, or any truncation, is detected', () => {
  const sealed = key.sealRecord(['journal', '1'], 'Dear diary');
  for (let bit = 0; bit < sealed.length * 8; bit++) {
    const altered = Buffer.from(sealed);
    altered[bit >> 3] ^= 1 << (bit & 7);
    expect(() => key.openRecord(['journal', '1'], altered)).toThrow(unreadable);
    expect(() => key.openRecord(['journal', '1'], sealed.subarray(0, bit >> 3))).toThrow(unreadable);
  }
});

test('a sealed value opens only for its user, collection, record and purpose', () => {
  const sealed = key.sealRecord(['journal', '1'], '{}');
  expect(() => new UserKey('bob', dataKey).openRecord(['journal', '1'], sealed)).toThrow(unreadable);
  expect(() => new UserKey('ann', randomBytes(32)).openRecord(['journal', '1'], sealed)).toThrow(unreadable);
  for (const binding of [['events', '1'], ['journal', '2'], ['journal1'], ['journal', '1', '']]) {
    expect(() => key.openRecord(binding, sealed)).toThrow(unreadable);
  }
  expect(() => key.openMessage(['journal', '1'], sealed.toString('base64'))).toThrow(unreadable);
});

test('no other binding opens a seal, however its parts are cut, and no other bytes open at all', () => {
  const bindings = fc.array(fc.string({ unit: fc.constantFrom(...'a,"\\', '\ud800', '\ufffd'), maxLength: 2 }), {
    maxLength: 2,
  });
  const property = fc.property(
    bindings,
    bindings,
    fc.uint8Array({ maxLength: 60, size: 'max' }),
    (own, other, bytes) => {
      fc.pre(own.join('/') !== other.join('/') || own.length !== other.length);
      expect(() => key.openRecord(other, key.sealRecord(own, 'text'))).toThrow(unreadable);
      expect(() => key.openRecord(own, Buffer.of(1, ...bytes))).toThrow(unreadable);
    },
  );
  fc.assert(property, seeded);
});

test('a look-up hash is stable for one key and purpose, and for no other', () => {
  const hashes = [
    key.hash('name', 'maya'),
    key.hash('company', 'maya'),
    new UserKey('bob', randomBytes(32)).hash('name', 'maya'),
  ];
  expect(new Set(hashes).size).toBe(3);
  expect(new UserKey('ann', dataKey).hash('name', 'maya')).toBe(hashes[0]);
});

describe('the keyring', () => {
  const SECRET = 's'.repeat(32);
  const keysInMemory = (kept = new Map()) => ({
    get: async (userId) => kept.get(userId),
    add: async (userId, wrapped) => !kept.has(userId) && Boolean(kept.set(userId, wrapped)),
  });

  const live = (masterKey) =>
    new LiveMasterKey(
      masterKey,
      () => ({ encryptionKey: SECRET }),
      async () => masterKey.record,
    );

  test('processes that race for a new user settle on one key, which the secret alone unlocks', async () => {
    const masterKey = await MasterKey.create(SECRET);
    const { record } = masterKey;
    const wrapped = keysInMemory();
    const rings = [masterKey, await MasterKey.unlock(SECRET, record)].map((own) => new Keyring(live(own), wrapped));
    const [one, two] = await Promise.all(rings.map((ring) => ring.keyOf('ann')));
    expect(two.openRecord([], one.sealRecord([], 'text'))).toBe('text');
    expect(await MasterKey.unlock('t'.repeat(32), record)).toBeUndefined();
  });

  test('a secret from a file in UTF-16 unlocks what it made, as it reads or as it was meant', async () => {
    const asRead = Buffer.from(`\ufeff${SECRET}\r\n`, 'utf16le').toString().trim();
    for (const secret of [SECRET, asRead]) {
      expect(await MasterKey.unlock(asRead, (await MasterKey.create(secret)).record)).toBeInstanceOf(MasterKey);
    }
  });

  test("one user's wrapped key is useless as another's, and a failure is not remembered", async () => {
    const kept = new Map();
    const ring = new Keyring(live(await MasterKey.create(SECRET)), keysInMemory(kept));
    await ring.keyOf('ann');
    kept.set('bob', kept.get('ann'));
    await expect(ring.keyOf('bob')).rejects.toEqual(unreadable);
    kept.delete('bob');
    await expect(ring.keyOf('bob')).resolves.toBeInstanceOf(UserKey);
  });
});
