import { anyOf } from './word-list';

/** Ends a fact of any kind, wherever it stands beside the fact's words. */
export const FAREWELL =
  anyOf(`no more, no longer, any ?more, any longer, (?:done|finished|through) with, (?:(?:said|waved) )?(?:goodbye|bye(?: bye)?|farewell), so long,
  got rid of, ditch(?:ed|ing), g[ai]v(?:en?|ing)(?=(?: \\S+){0,3} (?:up|away)\\b), quit(?:ting)?, ^forget, scra(?:p|tch), scrapp(?:ed|ing), abandon(?:ed|ing), binned,
  moved on, walked away, changed my mind, h[au]ng(?:ing)?(?=(?: \\S+){0,3} up\\b), (?:pack|jack)(?:ed|ing|(?<=had to \\w+))(?=(?: \\S+){0,3} in\\b), gr[eo]wn? out, outgr[eo]wn?,
  f[ae]ll(?:en)? out of love, (?:is|are) history, (?:a thing of|in) the past, behind (?:me|us), out the window, did not (?:last|stick|work out|work for me), decided against, (?<=^(?:that|this) is )(?:out of date|outdated), not for me,
  (?<!(?:am|is|are|got|get|getting) (?:\\w+ )?)used to, (?:is|was) (?:my|our|the) (?:old|previous|former|last) \\w+, lost interest, (?:got|grew|gotten|grown) (?:bored|sick|tired), knocked(?=.* on the head), on the head,
  let(?=(?: \\S+){0,4} go\\b), (?:stopped|(?:had|decided) to stop)(?! (?:in|at|by|for|off|over|working)\\b), called it quits, thr[eo]wn? in the towel`);

/** Ends something that one does or belongs to. */
export const WITHDRAWAL =
  anyOf(`(?<!^the .+)left, dropp(?:ed|ing), retired, resigned, stepped (?:down|back), (?:pulled|backed) out, withdr[ae]wn?, shelv(?:ed|ing), off, called off,
  handed in my notice, (?:today |it |\\w+day )?(?:was|had) my last (?:day|shift), (?:closed|shut) down, (?<=(?:I|we) (?:have )?)(?:closed|shut), wound up, over, done, finished, ended, cancell?ed, fell through,
  not (?:happening|going to happen|going ahead), postponed indefinitely, off the table, went (?:bust|under|bankrupt), folded, laid me off, made me redundant, dead, discontinued, lapsed, expired, former, ex`);

/** Ends a goal by reaching it. */
export const ACHIEVEMENT = anyOf(
  'passed, ran, climbed, completed, achieved, reached, hit, smashed, paid (?:off|for), bought, published, submitted, got(?= my)',
);

export const BROKEN_HABIT = anyOf(
  'left(?= (?:the|my) (?:choir|band|team|club)), cancell?ed(?=.* membership), dropp(?:ed|ing), knocked, cut(?=(?: \\S+){0,3} out\\b), kicked, fizzled out, fell by the wayside, (?<=(?:am|been|months?|weeks?|years?) )off, free, clean, ex, broke(?= (?:the|my) .*habit)',
);

export const DISPOSAL =
  anyOf(`sold, traded, part-exchanged, wr[oi]t+en?[ -]off, write-off, totall?ed, parted with, flogged, donated, stolen, nicked, gave up the ghost,
  bit the dust, (?<=(?:is|are|has|'s) )gone, scrapyard, returned, handed back`);

export const PET_LOSS =
  anyOf(`rehomed?, sold, gave(?= \\S+(?: \\S+)? (?:away|to)\\b), (?<=(?:have|got) .+ )any ?more, no longer(?= have), no more, died, passed, (?<=(?:I|we) )lost(?!.* (?:in|at|on) the\\b), (?:ran|flew) away(?!.* (?:from|at)\\b), put(?=(?: \\S+){0,3} (?:down|to sleep)\\b(?! for)), (?:crossed|over) the rainbow bridge,
  buried, no longer with us, (?:went|gone) to a new home, found a new home for, had to say goodbye`);

export const RECOVERY = anyOf(
  "outgr[eo]wn?, gr[eo]wn? out, cured, clear(?:ed)?, recovered, misdiagnos\\w+, (?<=(?:is|are|has|'s) )gone, went away",
);

/** Nouns that stand for having or doing the thing: "my student days", "the barista apron". */
export const TRAPPING =
  anyOf(`days, night, life, era, phase, chapter, career, job, gig, role, apron, boots, uniform, habit, idea, plans?, dream, goal,
  thing, whole, old, lessons, classes, membership, diet, allergy, being, doing, going, trusty, poor, little, fan, person, project, business, subscription`);
