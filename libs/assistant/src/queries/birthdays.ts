import { readPeriod } from '@edgeai/dates';
import { type Birthday, upcomingBirthdays } from '@edgeai/people';
import { dateContext, type Handled, type Scene } from '../scene';
import { peopleMeant } from '../subjects/people-meant';
import { bulleted } from '../wording/lists';
import { dayText, daysFromNow } from '../wording/times';
import { personInfo } from './person-info';
import { withoutSoon } from './without-soon';

const SHOWN = 20;
const SOON_DAYS = 30;

export function birthdayLine({ connection, day, age }: Birthday, scene: Scene): string {
  const when = daysFromNow(day, scene) === 0 ? 'Today' : dayText(day, scene);
  return `${when}: ${connection.name}${age === undefined ? '' : ` turns ${age}`}`;
}

export async function birthdays(scene: Scene): Promise<Handled | undefined> {
  const { connections, userId, now } = scene;
  if ((await peopleMeant(scene)).length > 0) return personInfo(scene);
  const reading = readPeriod(withoutSoon(scene.request), dateContext(scene));
  if (reading.status === 'unclear') return { reply: reading.question };
  const soon = {
    from: now,
    to: now.startOf('day').plus({ days: SOON_DAYS + 1 }),
    label: `in the next ${SOON_DAYS} days`,
  };
  const period = reading.status === 'found' ? reading.value : soon;

  let found = await upcomingBirthdays(connections, userId, period, SHOWN + 1);
  let heading = found.length > SHOWN ? `The first ${SHOWN} birthdays ${period.label}:` : `Birthdays ${period.label}:`;
  if (found.length === 0 && period === soon) {
    found = await upcomingBirthdays(connections, userId, { from: soon.to, to: now.plus({ years: 1 }) }, 1);
    heading = `There are no birthdays ${period.label}. The next one is:`;
  }
  const shown = found.slice(0, SHOWN);
  const [first] = shown;
  if (!first) return { reply: `There are no birthdays ${period.label}.`, data: [] };
  const reply = bulleted(
    heading,
    shown.map((birthday) => birthdayLine(birthday, scene)),
  );
  return { reply, data: shown.map(({ connection }) => connection), focus: { personId: first.connection.id } };
}
