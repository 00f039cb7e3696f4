import { byKeys } from './by-keys';
import type { Line, Offer, Run } from './note';
import type { SlotHistory } from './slot-history';
import type { SlotRequest } from './slot-request';

export type Queued = SlotRequest & { id: string };

interface Surroundings {
  runs: readonly Run[];
  history: SlotHistory;
  starvedBefore: number;
}

/** The head of a line of like requests, with the users taking turns. */
export function lineOf(requests: readonly [Queued, ...Queued[]], offers: readonly Offer[], around: Surroundings): Line {
  const { runs, history, starvedBefore } = around;
  const [{ priority, model }] = requests;
  const turns = new Map<string, number>();
  const takeTurn = (user: string): number => {
    turns.set(user, (turns.get(user) ?? 0) + 1);
    return turns.get(user) ?? 0;
  };
  for (const run of runs) if (run.priority === priority) takeTurn(run.user);
  const isStalled = priority !== 'interactive' && history.finishedAt({ priority, model }) < starvedBefore;
  const waiters = requests
    .toSorted((one, other) => one.since - other.since)
    .map((request) => ({ request, turn: takeTurn(request.user), servedAt: history.servedAt(request) }))
    .sort((one, other) => one.turn - other.turn || one.servedAt - other.servedAt)
    .slice(
      0,
      offers.reduce((sum, { slots }) => sum + slots, 0),
    )
    .map(({ request: { id, user, since, affinity, longPrompt }, servedAt }) => {
      return {
        id,
        user,
        since,
        servedAt,
        longPrompt,
        home: history.homeOf(affinity),
        starved: isStalled && since < starvedBefore,
      };
    });
  // Of nodes that are otherwise equal, the one unused for longest has the prompt cache that is least likely to be missed.
  return { priority, model, waiters, offers: offers.toSorted(byKeys(({ node }) => [history.usedAt(node)])) };
}
