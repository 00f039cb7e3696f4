import { LANGUAGE } from './languages';
import { anyOf } from './word-list';

/** A first person in one of these is hardly ever the user. */
const INVENTION =
  anyOf(`lyric, verse, chorus, poem, limerick, sonnet, haiku, rap, persona, character, npc, narrator, protagonist, backstory, worksheet, textbook,
  workbook, flashcard, screenplay, monologue, dialogue, skit, sketch, improv, fanfic, novel, short story, template, placeholder, dictation,
  case study, vignette, testimonial, (?:grammar|writing|language|typing|translation|ux|acting|drama|${LANGUAGE}) (?:exercise|practice|drill|homework|assignment|prompt)`);
const TEXT =
  anyOf(`${INVENTION}, song, story, script, scene, line, opening, chapter, passage, excerpt, extract, snippet, paragraph, sentence, text, essay, draft,
  bio, profile, speech, toast, caption, slogan, post, tweet, comment, review, e-?mail, letter, message, note, entry, transcript,
  quote, ad, advert, listing, sample, example, exercise, homework, assignment, puzzle, joke, statement, voicemail, blurb`);
const SOME = "(?:[\\w'-]+ ){0,3}";
const FOUND = '(?:found|saw|read|spotted|came across) (?:this|these) (?:on|in|online)';
const INVENTED = anyOf(
  'made[ -]up, fictional, fictitious, imaginary, invented, fake, dummy, mock, sample, example, practice',
);

/** Disowns all that stands near it, before or after. */
export const NOT_REAL =
  anyOf(`none of (?:this|it|the following) is (?:real|true|about me), nothing (?:here|I say|below) is (?:real|true),
  (?:this|these|it) (?:is|are) (?:all |purely |entirely )?(?:fiction|fictional|fictitious|not about me|not my (?:own )?words)`);

/** Puts forward what follows as a text or an exercise. To ask for one ("write me a bio") does not. */
export const PRESENTS_TEXT =
  anyOf(`(?:here (?:is|are|comes)|this is|these are|below (?:is|are)) ${SOME}(?:\\w+ )?${TEXT}s?(?! (?:thing|short|about (?:me|myself))),
  (?:this|these|following) (?:(?!I |we |my |days )[\\w-]+ ){0,2}${TEXT}s?(?! of work), (?:for|from|in) (?:an?|my|our|the) ${SOME}${INVENTION}s?, ${INVENTED} ${SOME}(?:${TEXT}|person|user|customer|patient|detail|answer)s?,
  ^(?!(?:I|we|my|need|want|write|any|what|recommend|suggest|love|give|make)\\b)${SOME}${INVENTION}s?(?: (?:idea|time|\\w+ \\d+|\\d+))?$, ${TEXT}s? (?:\\w+ ){0,2}(?:goes|go|reads|begins|starts|opens)(?: (?:like this|with|like))?(?=$| I\\b| my\\b),
  (?:check|read|review|rate|grade|mark|critique|edit|tighten|punctuate|feedback on|think of) (?:my|his|her|their|our) ${SOME}${TEXT}s?,
  (?:from|in) (?:the|an?|his|her|my \\w+'s) (?:\\w+ )?(?:voice|perspective|point of view|pov) of, (?:speaking|writing|talking|answering) (?:as|for|on behalf of) (?:an?|my|the|if),
  (?:put|turn|render|convert|say|write) (?:this|these)(?: \\w+)? (?:in|into), ${FOUND}, (?:copied|copying|pasted|pasting|quoting) (?:this|from), (?:do|does) (?:this|these) (?:rhyme|scan)`);

/** Says that what came before was a text. */
export const WAS_TEXT = `(?:that|those) (?:is|was|are|were) (?:just |only |all )?(?:from )?(?:an?|the|my|some) ${SOME}(?:${INVENTION}|song|script|sample|example)s?`;

/** Says that the next message will be one. */
export const PROMISES_TEXT = `${FOUND}|(?:I (?:will|am going to|am about to)|let me) (?:send|give|type|share|show|read|dictate|try)(?: you)? ${SOME}${TEXT}s?|(?:here (?:is|are|comes)|check|review|rate|critique) ${SOME}${TEXT}s?`;
