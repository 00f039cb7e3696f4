import { readPeriod } from '@edgeai/dates';
import type { Intent } from '@edgeai/schemas';
import { dateContext, type Scene } from '../scene';

const BY_PERIOD = ['agenda', 'availability', 'birthdays', 'journal_lookup'];

/** "And on Saturday?" asks the last query again for another time. */
export function followUpQuery(scene: Scene): Intent | undefined {
  const last = scene.history.at(-1)?.intent;
  if (last?.type !== 'app_query' || !BY_PERIOD.includes(last.subtype)) return undefined;
  const { status, rest } = readPeriod(
    scene.request.replace(/(?<=(?:about|and) )\d{1,2}$/i, 'at $&'),
    dateContext(scene),
  );
  const isOnlyATime = status === 'found' && /^(and)? ?((what|how) about)? ?(then|instead)?$/i.test(rest);
  return isOnlyATime ? { ...last, tier: 'rules', confidence: 1 } : undefined;
}
