import { priorityNames } from '@edgeai/schemas';
import { byKeys } from './by-keys';
import type { Line, Note, Offer, Run, Waiter } from './note';

export interface Plan {
  grants: { id: string; offer: Offer; shielded: boolean }[];
  /** The ids of the runs that must give way. */
  victims: string[];
}

interface Candidate extends Waiter, Omit<Line, 'waiters'> {
  note: Note;
}

type Occupant = Omit<Run, 'affinity'> & { note: Note; planned?: true };

const PHASES_BY_EASE: Run['phase'][] = ['yielding', 'generating', 'reading'];

function isPromoted({ starved, priority, model }: Candidate, occupants: readonly Occupant[]): boolean {
  return starved && !occupants.some((run) => run.priority === priority && run.model === model);
}

/** By class, and within it to the user with the fewest slots, and then to the one who was served longest ago. */
function nextInLine(candidates: readonly Candidate[], occupants: readonly Occupant[]): Candidate | undefined {
  const keyed = candidates.map((candidate) => {
    const { priority, user, servedAt, since } = candidate;
    const held = occupants.filter((run) => run.user === user && run.priority === priority).length;
    return {
      candidate,
      keys: [!isPromoted(candidate, occupants), priorityNames.indexOf(priority), held, servedAt, since],
    };
  });
  return keyed.sort(byKeys(({ keys }) => keys))[0]?.candidate;
}

function freeSlot(candidate: Candidate, offers: readonly Offer[], occupants: readonly Occupant[]): Offer | undefined {
  const usable = offers.flatMap((offer) => {
    const here = occupants.filter(({ node }) => node === offer.node);
    // A prompt that is being read cannot be stopped, so one of several slots is kept clear of long ones.
    const reading = here.filter(({ longPrompt, phase }) => longPrompt && phase === 'reading').length;
    const isReserved = candidate.longPrompt && offer.slots > 1 && reading >= offer.slots - 1;
    return here.length >= offer.slots || isReserved ? [] : [{ offer, load: here.length / offer.slots }];
  });
  return usable.sort(byKeys(({ offer, load }) => [offer.node !== candidate.home, !offer.warm, load]))[0]?.offer;
}

/** The run that frees its slot soonest; of those, the lowest class, and then the one that loses the least work. */
function victimFor(
  candidate: Candidate,
  offers: readonly Offer[],
  occupants: readonly Occupant[],
): Occupant | undefined {
  const order = byKeys<Occupant>(({ phase, priority, node, longPrompt, startedAt }) => [
    PHASES_BY_EASE.indexOf(phase),
    phase === 'reading' && longPrompt,
    -priorityNames.indexOf(priority),
    node !== candidate.home,
    -startedAt,
  ]);
  return occupants
    .filter((run) => run.priority !== 'interactive' && !run.shielded && !run.planned)
    .filter((run) => offers.some(({ node }) => node === run.node))
    .sort(order)[0];
}

function place(
  candidate: Candidate,
  occupants: readonly Occupant[],
): { node: string; offer?: Offer; victim?: Occupant } | undefined {
  const own = occupants.filter(({ note }) => note === candidate.note);
  const hasRoom = own.length < (candidate.note.limit ?? Infinity);
  for (const rank of new Set(candidate.offers.map((offer) => offer.rank).sort((one, other) => one - other))) {
    const offers = candidate.offers.filter((offer) => offer.rank === rank);
    const offer = hasRoom ? freeSlot(candidate, offers, occupants) : undefined;
    if (offer) return { node: offer.node, offer };
    const victim = candidate.priority === 'interactive' && victimFor(candidate, offers, hasRoom ? occupants : own);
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
  let occupants: Occupant[] = notes.flatMap((note) => note.runs.map((run) => ({ ...run, note })));
  let candidates: Candidate[] = notes.flatMap((note) =>
    note.lines.flatMap(({ waiters, ...line }) => waiters.map((waiter) => ({ ...waiter, ...line, note }))),
  );
  for (;;) {
    candidates = candidates.filter((candidate) => place(candidate, occupants));
    const next = nextInLine(candidates, occupants);
    const placed = next && place(next, occupants);
    if (!next || !placed) return plan;
    const { node, offer, victim } = placed;
    const shielded = isPromoted(next, occupants);
    if (offer) plan.grants.push({ id: next.id, offer, shielded });
    if (victim) plan.victims.push(victim.id);
    candidates = candidates.filter((candidate) => candidate !== next);
    occupants = occupants.filter((run) => run !== victim);
    occupants.push({ ...next, node, shielded, phase: 'reading', startedAt: next.since, planned: true });
  }
}
