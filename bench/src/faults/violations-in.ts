import { isFlawless } from '../batches/batch-driver';
import type { Claim, Exchange, History, StreamedAnswer } from './history';

export interface Violation {
  rule: 'no write is lost' | 'nothing happens twice' | 'every request ends' | 'answers are right' | 'it recovers';
  detail: string;
}

/** The codes that name a passing cause. `internal` names none. */
const PASSING = new Set([
  'backend_unavailable',
  'interrupted',
  'deadline_exceeded',
  'model_unavailable',
  'model_failed',
  'conflict',
]);

function ofExchange({ request, ms, ending }: Exchange, limitMs: number): Violation[] {
  const broken = (how: string): Violation[] => [{ rule: 'every request ends', detail: `${request} ${how}` }];
  if (ending.kind === 'silence' || ms > limitMs) return broken(`had not ended after ${limitMs} ms`);
  if (ending.kind === 'cut' && !ending.gatewayDied) return broken('was cut off by a gateway that nobody killed');
  if (ending.kind !== 'error' || (PASSING.has(ending.code ?? '') && ending.detail)) return [];
  return broken(`got an unclear error: ${JSON.stringify(ending)}`);
}

function ofClaim({ shelf, marker, holds, ifRepeated, acknowledged }: Claim, history: History): Violation[] {
  const broken = (rule: Violation['rule'], how: string): Violation[] => [{ rule, detail: `${shelf} ${marker} ${how}` }];
  const [record, ...copies] = history.records.filter((each) => each.shelf === shelf && each.text.includes(marker));
  if (!record) return acknowledged && holds !== null ? broken('no write is lost', 'is missing') : [];
  if (copies.length > 0) return broken('nothing happens twice', `is there ${copies.length + 1} times`);
  if (ifRepeated && record.text.includes(ifRepeated)) return broken('nothing happens twice', 'was changed twice');
  if (acknowledged && holds === null) return broken('no write is lost', 'is back after its deletion');
  if (acknowledged && holds !== null && !record.text.includes(holds)) {
    return broken('no write is lost', `lacks ${holds}: ${record.text}`);
  }
  return history.hits[marker]?.includes(record.id) === false ? broken('it recovers', 'is not found by search') : [];
}

function ofAnswer({ marker, shown, reply, wasGenerated }: StreamedAnswer): Violation[] {
  if (shown === reply && wasGenerated !== false) return [];
  return [
    { rule: 'answers are right', detail: `the stream about ${marker} showed "${shown}" and ended in "${reply}"` },
  ];
}

/** `limitMs` is the deadline of a request, with the time that telling the client may take. */
export function violationsIn(history: History, limitMs: number): Violation[] {
  const { exchanges, claims, answers, surprises, stalls, batch } = history;
  const unrecovered = batch && !isFlawless(batch) ? [...stalls, `the batch ended as ${JSON.stringify(batch)}`] : stalls;
  return [
    ...exchanges.flatMap((exchange) => ofExchange(exchange, limitMs)),
    ...claims.flatMap((claim) => ofClaim(claim, history)),
    ...answers.flatMap(ofAnswer),
    ...surprises.map((detail) => ({ rule: 'answers are right', detail }) as const),
    ...unrecovered.map((detail) => ({ rule: 'it recovers', detail }) as const),
  ];
}
