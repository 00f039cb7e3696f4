import { readWhen } from '@edgeai/dates';
import { wordsOf } from '@edgeai/schemas';
import { dateContext, type Scene } from '../scene';
import { contentWords } from '../subjects/content-words';
import type { Choice, Draft, Question } from './draft';

const ORDINALS = [
  /^(1|1st|first|one|former)$/,
  /^(2|2nd|second|two|latter)$/,
  /^(3|3rd|third|three)$/,
  /^(4|4th|fourth|four)$/,
  /^(5|5th|fifth|five)$/,
  /^(6|6th|sixth|six)$/,
];
const FILLER = /^(mean|meant|number|option|oh|um|sorry|actually|make|say|lets|maybe|around|instead|works?|fine|good)$/;
const NEW_REQUEST =
  /^((who|what|when|where|why|how|which)('s)? |am i |do i |(show|list|tell) (me|my) |(add|create|schedule|delete|remove|cancel|move|reschedule) |remind me |(hi|hello|hey|help|bye|good \w+)$)/i;

function chosen(answer: string, choices: readonly Choice[]): Choice | undefined {
  const all = contentWords(answer, FILLER);
  const words = all.length > 1 ? all.filter((word) => word !== 'one') : all;
  const [only = ''] = words.length === 1 ? words : [];
  const byPosition = only === 'last' ? choices.at(-1) : choices[ORDINALS.findIndex((ordinal) => ordinal.test(only))];
  // A label's short form of a word, such as "Fri", answers to the long one.
  const fits = (label: string, word: string): boolean =>
    wordsOf(label).some(
      (part) => part === word || (word.endsWith('day') && word.startsWith(part) && part.length === 3),
    );
  const byWords = words.length === 0 ? [] : choices.filter(({ label }) => words.every((word) => fits(label, word)));
  const exact = byWords.filter(({ label }) => wordsOf(label.replace(/ \(.*/, '')).join() === words.join());
  return byPosition ?? [byWords, exact].find((found) => found.length === 1)?.[0];
}

/** The answers with this message added, or undefined when the user has moved on to something else. */
export function readAnswer(scene: Scene, question: Question, { type, answers }: Draft): Draft['answers'] | undefined {
  const { request, message } = scene;
  if (question.slot === 'choice') {
    const choice = chosen(request, question.choices);
    // More people may bear a name than were offered.
    const isFullName =
      question.choices.some((each) => each.answers.people) &&
      scene.mentions.some(({ name }) => name === wordsOf(request).join(' ') && name.includes(' '));
    if (!choice && isFullName) return { ...answers, subject: request };
    return choice && { ...answers, ...choice.answers, people: { ...answers.people, ...choice.answers.people } };
  }
  if (question.slot === 'when') {
    const { status, rest } = readWhen(request, dateContext(scene));
    const isFragment = /^(\d{1,2}([:.]\d\d)?|[ap]\.?m\.?|all day)$/i.test(request);
    const isTime =
      status !== 'none' &&
      contentWords(rest.replace(/^(how|what) about\b/i, ''), FILLER).length === 0 &&
      !/^(what|who|am|do)\b(?! about)/i.test(rest);
    return isFragment || isTime ? { ...answers, when: [...(answers.when ?? []), request] } : undefined;
  }
  const isOneSentence = !/[.!?]\s+\S|\n/.test(message.trim());
  const asks = isOneSentence && message.trimEnd().endsWith('?');
  // An entry may well begin "When I woke up" or "What a day".
  const isNewRequest =
    type === 'write_journal'
      ? isOneSentence && /^(what'?s|show me|list my) /i.test(request)
      : NEW_REQUEST.test(request);
  if (request === '' || asks || isNewRequest) return undefined;
  return { ...answers, [question.slot]: question.slot === 'content' ? message.trim() : request };
}
