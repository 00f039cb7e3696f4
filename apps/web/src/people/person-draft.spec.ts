import { personChanges, personDraft } from './person-draft';

const ZONE = 'Pacific/Auckland';
const maya = personDraft(
  { name: 'Maya', emails: ['maya@example.com'], birthday: '--02-09', lastContactAt: '2026-03-01T20:15:00Z' },
  ZONE,
);

test("the form has the day of the last contact in the user's zone, and a birthday without a year", () => {
  expect(maya).toMatchObject({ lastContactDay: '2026-03-02', birthYear: '', birthMonth: '02', birthDay: '9' });
});

test.each([
  [{}, {}],
  [{ birthYear: '1990' }, { birthday: '1990-02-09' }],
  [{ birthDay: '10' }, { birthday: '--02-10' }],
  [{ birthMonth: '', birthDay: '' }, { birthday: null }],
  [{ emails: 'a@example.com, b@example.com\n\n' }, { emails: ['a@example.com', 'b@example.com'] }],
  [{ phones: '555 0100,,12\n555 0101' }, { phones: ['555 0100,,12', '555 0101'] }],
  [{ lastContactDay: '2026-07-01' }, { lastContactAt: '2026-07-01T12:00:00+12:00' }],
])('the edit %j sends %j and nothing else', (edit, changes) => {
  expect(personChanges(maya, { ...maya, ...edit }, ZONE)).toEqual(changes);
});
