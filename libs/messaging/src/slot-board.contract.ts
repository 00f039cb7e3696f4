import { eventually } from '@edgeai/testing';

/** What every slot board must do. `current` gives one that holds nothing yet. */
export function slotBoardContract(current) {
  const post = async (holder, claims, rest = {}) => {
    const holding = { holder, revision: 1, leases: {}, note: '', expiresInMs: 60_000, ...rest };
    return (await current().post(holding, claims)).find((entry) => entry.holder === holder).leases;
  };
  const claim = (id, node = 'n', slots = 1) => ({ id, node, slots });

  test('gives out no more leases than a node has slots, however many ask at once', async () => {
    const asking = [...'abcdefgh'].map((holder) =>
      post(holder, [claim(`${holder}1`, 'n', 3), claim(`${holder}2`, 'n', 3)]),
    );
    expect((await Promise.all(asking)).flatMap(Object.keys)).toHaveLength(3);
    expect(await post('z', [claim('z1', 'n', 3), claim('z2', 'other')])).toEqual({ z2: 'other' });
  });

  test('a lease counts for as long as it is posted again', async () => {
    const leases = await post('a', [claim('one')]);
    expect(await post('a', [claim('two')], { leases })).toEqual({ one: 'n' });
    expect(await post('b', [claim('three')])).toEqual({});
    await post('a', []);
    expect(await post('b', [claim('three')])).toEqual({ three: 'n' });
  });

  test('leases lapse unless they are renewed, and a board that never had them takes them', async () => {
    await post('alive', [], { leases: { kept: 'm' }, expiresInMs: 20 });
    await post('alive', [], { leases: { kept: 'm' } });
    await post('dead', [claim('one')], { expiresInMs: 20 });
    await eventually(async () => expect(await post('b', [claim('two'), claim('three', 'm')])).toEqual({ two: 'n' }));
    expect((await current().read()).map(({ holder }) => holder).sort()).toEqual(['alive', 'b']);
  });

  test('a posting is heard as it was stored', async () => {
    const heard = [];
    await current().watch((holding) => heard.push(holding));
    const note = '{"a":"é/\\"","b":[]}';
    await post('a', [claim('one'), claim('two')], { note, revision: 7 });
    await eventually(() =>
      expect(heard).toEqual([{ holder: 'a', revision: 7, note, leases: { one: 'n' }, expiresInMs: 60_000 }]),
    );
  });
}
