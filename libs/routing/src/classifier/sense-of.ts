import type { Token } from './tokens-of';
import { wordClasses } from './word-classes';

/** A few thousand examples cannot teach which words mean alike, so the classifier is told. It learns what each is worth. */
const senses = wordClasses({
  wh: 'what whats which when whens where wheres how hows why wat whatre',
  who: 'who whos whom whose anyone anybody someone somebody everyone everybody',
  asks: 'is are am was were do does did has have will would should could can shall any',
  not: 'dont not never didnt doesnt havent hasnt wont cant isnt no nothing',
  hedge: 'maybe might perhaps if wish wonder think thinking almost nearly whether hope used',
  self: 'i im ive id ill we weve',
  own: 'my mine our myself',
  you: 'you your youre yours yourself u ur youve',
  show: 'show list display view read open pull find search look check lookup get give tell fetch locate browse',
  add: 'add create new save put store enter register insert include make set record log',
  book: 'book arrange organise organize pencil reserve block slot plan',
  move: 'move moved reschedule rescheduled resched postpone postponed push pushed shift delay bump rearrange rebook snooze instead earlier forward',
  edit: 'change changed update edit rename correct fix replace modify amend switch tag',
  delete: 'delete remove erase wipe purge trash bin rid drop ditch removed deleted destroy',
  cancel: 'cancel cancelled canceled scrap unschedule skip dismiss kill off stop clear',
  undo: 'undo revert reverse restore rollback undelete uncancel',
  remind: 'remind reminder reminders nudge alert notify ping notification prompt alarm todo',
  remember: 'remember remembered remembering memorise memorize memory memories recall mind fact facts learned',
  forget: 'forget unlearn forgot forgotten',
  met: 'met talked spoke spoken called texted emailed messaged phoned rang saw seen visited chatted caught contacted heard facetimed bumped hung reached reconnected',
  talk: 'talk speak text message meet see contact reach ring chat hear',
  touch: 'reconnect touch overdue neglected neglecting stale stalest drifted ages catch follow',
  ago: 'yesterday ago last recently lately just since',
  next: 'next upcoming soon soonest coming first',
  often: 'every each daily weekly monthly quarterly yearly annually recurring cadence once',
  free: 'free available availability busy gap gaps opening openings slots spare room space clash conflict conflicts squeeze fit',
  calendar: 'calendar schedule agenda scheduled planned plans booked',
  occasion:
    'meeting meetings appointment appointments appt event events standup interview session lunch dinner breakfast brunch coffee drinks call calls party class lesson dentist doctor haircut gym yoga flight concert review sync demo workshop conference wedding practice checkup',
  people:
    'contacts connections connection network people person phonebook friends family colleagues coworkers clients customers investors mentors relatives neighbours neighbors classmates',
  role: 'friend colleague coworker client investor mentor neighbour neighbor boss manager',
  detail: 'email emails phone number mobile cell address details info information profile card category title',
  work: 'work works working company employer employed job joined',
  birthday: 'birthday birthdays bday bdays born',
  journal: 'journal diary entry entries journaled journalled wrote written jot',
  file: 'document documents doc docs pdf pdfs file files upload uploads uploaded lease contract policy handbook report manual invoice notes recording',
  brief: 'briefing brief rundown digest overview summary recap glance highlights',
  compose:
    'write draft compose generate rewrite rephrase brainstorm suggest recommend describe compare calculate convert solve design summarise summarize teach proofread debug refactor',
  prose:
    'poem story essay haiku limerick song speech letter paragraph sentence grammar joke recipe tips advice ideas example template word text',
  code: 'python javascript typescript java rust sql git bash react docker css html regex code function script array string class bug error database api server linux excel table column variable pool socket cron listener commit branch website',
  product: 'iphone android outlook gmail whatsapp linkedin facebook instagram mac windows notion slack app',
  feeling:
    'feel feeling felt tired sad happy stressed anxious bored excited worried nervous upset lonely angry mood love hate enjoy prefer',
  hello: 'hi hello hey hiya heya yo howdy greetings',
  thanks: 'thanks thank thx ty cheers appreciate appreciated tysm',
  bye: 'bye goodbye goodnight cya ttyl farewell',
  fine: 'ok okay alright fine cool great nice good perfect awesome brilliant lovely sweet yes yeah yep yup sure understood',
});

/** The broadest class of a word: its meaning if that is listed, or else its shape. All uncommon words are one class. */
export function senseOf({ word, shape, isProper }: Token, common: ReadonlySet<string>): string {
  if (shape === '<name>') return shape;
  const sense = senses.get(word) ?? shape;
  if (sense !== word || word === ':' || word === "'s") return sense;
  if (isProper) return '<proper>';
  return common.has(word) ? word : '<rare>';
}
