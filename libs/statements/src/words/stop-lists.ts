import { anyOf } from './word-list';

/** Last words of "I am a …" that name a temper, a metaphor, an outlook or an unpaid role. */
export const NO_TRADE =
  anyOf(String.raw`mess, wreck, disaster, failure, idiot, moron, fool, genius, joke, nightmare, pain, case, zombie, monster, fraud,
  impost[eo]r, loser, winner, sucker, stickler, liar, sinner, goner, keeper(?<=^keeper), quitter, fighter, survivor, believer, dreamer, doer, giver,
  \w*thinker, worrier, warrior, procrastinator, \w*achiever, pleaser, bloomer, slacker, hoarder, napper, sleeper, fl[iy]er, snorer, eater, drinker, talker,
  listener, learner, beginner, starter, newcomer, newbie, novice, noob, rookie, pro, expert, master, wizard, ninja, hero, legend, star, lover, hater,
  fan, follower, supporter, subscriber, \w*owner, non-\w+, \w+-timer, commuter, jogger, vaper, voter, pensioner, finalist, (?:femin|social|commun|capital|minimal|pacif)ist, calculator,
  member, regular, local, volunteer, user, customer, client, patient, tenant, renter, resident, guest, visitor, tourist, passenger,
  travell?er, stranger, foreigner, outsider, shopper, spender, saver, applicant, candidate, participant, holder, sufferer, person, human, adult, \w*teenager,
  minor, senior, junior, guy, girl, boy, kid, man, woman, gentleman, (?:snow|cave|mad|super|bat|spider|iron)man, king, queen, prince(?:ss)?, emperor, pirate, sorcerer,
  dinosaur, vampire, monkey, machine, robot, computer, burger, toaster, elephant, giant, peasant, prisoner, slave, killer, murderer, gangster, hipster,
  (?:optim|pessim|real|ideal|perfection|terror|extrem|alarm|conform|ego|defeat|narciss|opportun|escap|rac|sex|masoch|sad|pur|hedon)ist, (?:barb|contr)arian, martian,
  \w+aholic, cancer, danger, bother, pushover, downer, bummer, disappointment, embarrassment, accident, moment, number, quarter, year, minute, hour,
  team, group, grind, lot, unit, rule, \w+ness, (?:re)?minder, matter, favou?r, tribute, way, result, whole, hobby, side`);

/** Verbs with which "I want to" brings a request or an errand of the day. */
export const ERRAND =
  anyOf(`know, ask, understand, hear, see, check, find, figure, work out, look, search, decide, choose, pick, compare, remember, recall, forget,
  think, say, tell, talk, chat, discuss, explain, describe, mention, clarify, confirm, thank, apologi[sz]e, complain, vent, share, show, give, let, help,
  book, order, reserve, cancel, schedule, reschedule, return, pay, buy, sell, rent, send, e-?mail, text, message, call, phone, contact, reply, respond, invite,
  add, remove, delete, change, update, edit, rename, replace, swap, switch, set, reset, turn, put, keep, leave, use, try, test, fix, debug, solve, install,
  download, upload, print, copy, paste, export, import, convert, format, sort, filter, merge, split, parse, calculate, count, connect, configure, log, sign,
  access, open, close, start, stop, end, continue, create, generate, make, write, draft, rewrite, translate, plan, prepare, organi[sz]e, clean, wash, cook, bake,
  roast, serve, eat, drink, have, get, go, come, head, be, sound, seem, feel, watch, listen, play, read, take, bring, meet, visit, stay, spend, save, cut, move,
  sleep, nap, lie, sit, relax, cry, scream, die, kill, hurt, throw, surprise, impress, avoid, include, focus, finish, do, run, wear, practi[cs]e, review, revise,
  request, submit, grill, fry, boil, sub(?:stitute)?, speak, report, transfer, drive, fly, catch, hang, paint, draw, host, celebrate, treat, cheer, wish, win, learn (?:more|about|what|a (?:bit|little))`);

/** Things that are on the screen or in the diary, and so no aim, routine or belonging. */
export const AT_HAND = `${anyOf(`file, folder, function, script, query, array, string, list, table, column, row, cell, spreadsheet, document,
  paragraph, sentence, e-?mail, message, error, bug, server, database, repo, branch, variable, component, container, button, image, link, copy,
  account, password, question, problem, issue, meeting, appointment, reminder, alarm, calendar, playlist, recipe, ticket, deadline, interview,
  presentation, point, idea, mistake`)}s?`;

/** Verbs that tell of a state of mind or a mishap, however often it comes, and verbs that are not in the present. */
export const NO_DOING =
  anyOf(String.raw`am, was, were, have, had, do, did, can, cannot, could, will, would, shall, should, may, might, must, not, never, no, only, almost, \w+ly,
  usually, always, often, sometimes, rarely, seldom, think, feel, want, need, wish, hope, wonder, know, mean, guess, say, tell, ask, hear, like, love, hate, prefer, enjoy,
  forget, lose, miss, fail, mess, struggle, worry, panic, cry, die, dread, regret, seem, look, sound, end, keep, try, plan, aim, intend, tend, receive, find, pay, owe,
  earn, live, become, remember, expect, break, fall, crash, \w+(?<!e)ed, \w{3,}ing, agreed, went, got, took, gave, made, ran, swam, ate, drank, saw, met, left, quit, lost, bought,
  sold, spent, slept, woke, wrote, rode, drove, flew, came, became, began, felt, thought, said, told, kept, paid, sent, taught, sang, sat, stood, won, wore, put, set, cut, forgot, found, heard`);

/** What is kept, owned, ridden or played only in a figure of speech. */
export const FIGURATIVE_OBJECT =
  anyOf(String.raw`\w+ing, \w+(?:ness|ity|tion|ment), up, on, out, off, in, to, at, along, around, by, with, for, about, dust, data, time, track, calm, quiet, busy, fit, safe, cool,
  dumb, dead, nice, fair, hard, well, rough, dirty, ball, catch, tricks?, games?, favou?rites?, role, part, fool, victim, advocate, wave, shotgun, high, low, eye, secrets?,
  promises?, score, grudges?, distance, mind, profile, lid, tabs, notes?, records(?<=^records), things, stuff, thoughts?, lot, few, bit, nothing, half, all, my, no, songs?, music`);

/** What people have that is an event, an ailment, a thought or a span of time. */
export const NO_BELONGING = `${anyOf(String.raw`\w*ache, \w+(?:sion|ence|ance|ship|ism), cold, cough, fever, flu, migraine, hangover, rash, cramp, bruise, cut, blister, lump, pain, sore, stiff, runny,
  broken, sprained, flat, leak, leaky, bad, good, great, terrible, weird, strange, quick, long, busy, hard, tough, big, huge, new, different, few, couple, million, thousand,
  second, minute, hour, day, night, week, weekend, month, year, morning, evening, date, party, exam, test, quiz, class, lesson, shift, flight, train, trip, holiday, call, match, gig, event,
  break, job, task, project, essay, report, draft, offer, budget, bill, plan, goal, dream, theory, hunch, doubt, thought, favou?r, request, follow-up, update, story, joke, riddle,
  nose, throat, knee, ankle, stomach, layover, option, thing, crush, spot, tooth, thumb, habit, tendency, knack, life, chance, choice, reason, fear, temper, look, go, shower, bath, nap, drink, coffee, tea, beer, snack, egg, dilemma, surprise, guest, crisis`)}s?`;
