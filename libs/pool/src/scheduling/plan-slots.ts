import { priorityNames } from '@edgeai/schemas';
import { byKeys } from './by-keys';
import type { Line, Note, Offer, Run, Waiter } from './note';
import { Occupancy, type Occupant } from './occupancy';

export interface Plan {
  grants: { id: string; offer: Offer; shielded: boolean }[];
  /** The ids of the runs that must give way. */
  victims: string[];
}

interface Candidate extends Waiter, Omit<Line, 'waiters'> {
  note: Note;
}

const PHASES_BY_EASE: Run['phase'][] = ['yielding', 'generating', 'reading'];

function isPromoted({ starved, priority, model }: Candidate, occupancy: Occupancy): boolean {
  return starved && occupancy.ofModel[priority].of(model) === 0;
}

/** By class, and within it to the user with the fewest slots, and then to the one who was served longest ago. */
function nextInLine(candidates: readonly Candidate[], occupancy: Occupancy): Candidate | undefined {
  const order = byKeys<Candidate>((candidate) => {
    const { priority, user, servedAt, since } = candidate;
    const held = occupancy.ofUser[priority].of(user);
    return [!isPromoted(candidate, occupancy), priorityNames.indexOf(priority), held, servedAt, since];
  });
  return candidates.reduce((best, other) => (best && order(best, other) <= 0 ? best : other), candidates[0]);
}

function freeSlot(candidate: Candidate, offers: readonly Offer[], occupancy: Occupancy): Offer | undefined {
  const usable = offers.flatMap((offer) => {
    const here = occupancy.onNode.of(offer.node);
    // A prompt that is being read cannot be stopped, so one of several slots is kept clear of long ones.
    const reading = occupancy.readingLongOnNode.of(offer.node);
    const isReserved = candidate.longPrompt && offer.slots > 1 && reading >= offer.slots - 1;
    return here >= offer.slots || isReserved ? [] : [{ offer, load: here / offer.slots }];
  });
  return usable.sort(byKeys(({ offer, load }) => [offer.node !== candidate.home, !offer.warm, load]))[0]?.offer;
}

/** The run that frees its slot soonest; of those, the lowest class, and then the one that loses the least work. */
function victimFor(
  candidate: Candidate,
  offers: readonly Offer[],
  yielders: readonly Occupant[],
): Occupant | undefined {
  const order = byKeys<Occupant>(({ phase, priority, node, longPrompt, startedAt }) => [
    PHASES_BY_EASE.indexOf(phase),
    phase === 'reading' && longPrompt,
    -priorityNames.indexOf(priority),
    node !== candidate.home,
    -startedAt,
  ]);
  return yielders.filter((run) => offers.some(({ node }) => node === run.node)).sort(order)[0];
}

function place(
  candidate: Candidate,
  occupancy: Occupancy,
): { node: string; offer?: Offer; victim?: Occupant } | undefined {
  const hasRoom = occupancy.ofWorker.of(candidate.note) < (candidate.note.limit ?? Infinity);
  const yielders = (): Occupant[] => [...occupancy.yielders].filter(({ note }) => hasRoom || note === candidate.note);
  for (const rank of new Set(candidate.offers.map((offer) => offer.rank).sort((one, other) => one - other))) {
    const offers = candidate.offers.filter((offer) => offer.rank === rank);
    const offer = hasRoom ? freeSlot(candidate, offers, occupancy) : undefined;
    if (offer) return { node: offer.node, offer };
    const victim = candidate.priority === 'interactive' && victimFor(candidate, offers, yielders());
    if (victim) return { node: victim.node, victim };
  }
  return undefined;
}

/**
 * Who gets which slot, and who gives way. It reads nothing but the notes, not even a clock, so every worker arrives at
 * the same plan and carries out its own part. The notes must be in the same order everywhere.
 */
export function planSlots(notes: readonly Note[]): Plan {
  const plan: Plan = { grants: [], victims: [] };
  const occupancy = new Occupancy();
  for (const note of notes) for (const run of note.runs) occupancy.add({ ...run, note });
  let candidates: Candidate[] = notes.flatMap((note) =>
    note.lines.flatMap(({ waiters, ...line }) => waiters.map((waiter) => ({ ...waiter, ...line, note }))),
  );
  for (;;) {
    const next = nextInLine(candidates, occupancy);
    if (!next) return plan;
    const placed = place(next, occupancy);
    if (!placed) {
      candidates = candidates.filter((candidate) => place(candidate, occupancy));
      continue;
    }
    const { node, offer, victim } = placed;
    const shielded = isPromoted(next, occupancy);
    if (offer) plan.grants.push({ id: next.id, offer, shielded });
    if (victim) plan.victims.push(victim.id);
    candidates = candidates.filter((candidate) => candidate !== next);
    if (victim) occupancy.remove(victim);
    occupancy.add({ ...next, node, shielded, phase: 'reading', startedAt: next.since, planned: true });
  }
}
