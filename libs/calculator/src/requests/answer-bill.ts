import { evaluate } from '../evaluate';
import { rounded } from '../numbers/real';
import { withPlaces } from '../numbers/word-number';
import { refusal } from '../refusal';
import { parse } from '../syntax/parse';
import { tokenize } from '../syntax/tokenize';
import { unitNamed } from '../units/named-units';
import { add, divide, multiply, subtract } from '../units/operations';
import type { Quantity } from '../units/quantity';
import { soleUnit } from '../units/unit';
import { wordQuantity } from '../units/word-quantity';

const RATE = String.raw`(?:an? |the )?(?<rate>[\w.]+(?:[ -][a-z]+)? ?(?:%|percent))`;
const CHARGE = '(?<charge>tip|gratuity|sales tax|tax|vat|service charge)';
const BILL = '(?:an? |the |my )?(?:(?:bill|check) of )?(?<bill>.+?)(?: (?:bill|check|meal|dinner|tab))?';
const PEOPLE = String.raw`(?:(?:between|among|amongst|by|for) (?<people>\w+)(?: people| friends| of us)?|(?<ways>\w+) ways)`;
const EXTRA = `,? (?:with|plus|and) ${RATE} ${CHARGE}`;
const FORMS = [
  `${RATE} ${CHARGE} (?:on|for|of) ${BILL}(?:,? split ${PEOPLE})?`,
  `(?:an? |the )?${CHARGE} (?:on|for) ${BILL} at ${RATE}`,
  `(?<charge>tip) ${RATE} on ${BILL}`,
  `split ${BILL}(?:${EXTRA})?(?: evenly| equally)? ${PEOPLE}`,
  `split ${BILL} ${PEOPLE}${EXTRA}`,
  `${BILL} split ${PEOPLE}`,
  `${BILL}${EXTRA}`,
  `${RATE} (?<discount>off(?: of)?|discount (?:on|off|from)) ${BILL}`,
  `${BILL} (?:with|after|at) ${RATE} (?<discount>discount|off)`,
].map((source) => new RegExp(`^${source}$`, 'i'));
const TOPIC = /\b(?:tip|gratuity|tax|vat|charge|split|off|discount)\b/i;

function amountOf(words: string): Quantity | undefined {
  const tokens = tokenize(words.replace(/^(\S+) pounds$/i, '£$1'));
  const statement = 'unknown' in tokens ? undefined : parse(tokens);
  return statement && !statement.target ? evaluate(statement.tree) : undefined;
}

const inCents = (amount: Quantity): Quantity => ({
  ...amount,
  value: rounded(amount.value, soleUnit(amount.units) === unitNamed('yen') ? 0 : 2),
});
const money = (amount: Quantity): string =>
  amount.units.length > 0
    ? wordQuantity(amount).text
    : withPlaces(amount.value, inCents(amount).value.d === 1n ? 0 : 2);

function wordShare(total: Quantity, people: Quantity): string {
  if (people.value.d !== 1n || people.value.lt(1))
    throw refusal('A bill is split between a whole number of people, at least one.');
  const share = inCents(divide(total, people));
  const gap = subtract(total, multiply(share, people));
  const left = `, which leaves ${money({ ...gap, value: gap.value.abs() })} ${gap.value.gt(0) ? 'to pay' : 'over'}`;
  return `Each pays ${money(share)}${gap.value.n === 0n ? '' : left}.`;
}

/** Tips, taxes, discounts and shares, whose replies have more than one figure. */
export function answerBill(words: string): string | undefined {
  const said = TOPIC.test(words) ? FORMS.map((form) => form.exec(words)?.groups).find(Boolean) : undefined;
  if (!said) return undefined;
  const count = said.people ?? said.ways;
  const [bill, rate, people] = [said.bill, said.rate, count].map((part) =>
    part === undefined ? undefined : amountOf(part),
  );
  if (!bill || (bill.units.length > 0 && !soleUnit(bill.units)?.sign)) return undefined;
  if ((said.rate && !rate) || (count && people?.units.length !== 0)) return undefined;
  if (!rate) return people && wordShare(bill, people);

  const part = inCents(multiply(bill, rate));
  const percentage = wordQuantity(rate).text;
  if (said.discount)
    return `${percentage} off ${money(bill)} is ${money(subtract(bill, part))}, a saving of ${money(part)}.`;
  const total = add(bill, part);
  const reply = `The ${percentage} ${said.charge ?? 'charge'} on ${money(bill)} is ${money(part)}, for a total of ${money(total)}.`;
  return people ? `${reply} ${wordShare(total, people)}` : reply;
}
