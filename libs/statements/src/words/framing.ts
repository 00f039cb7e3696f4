import { LANGUAGE } from './languages';
import { NOT_REAL, PRESENTS_TEXT, WAS_TEXT } from './texts';
import { anyOf } from './word-list';

/** Lead-ins which say that what follows replaces something said before. */
export const CORRECTING = anyOf(`actually, correction, small correction, quick correction, sorry, oops, whoops, my bad,
  my mistake, typo, I meant?, (?:I )?meant to say, (?:I )?should have said, wait, no, nope, scratch that, scrap that, to correct that, I misspoke, I was wrong,
  that is wrong, that is not right, wrong, on second thoughts?, on reflection, thinking about it, come to think of it, hang on, hold on, (?:I )?(?:have )?changed my mind, I mistyped,
  I got (?:that|it) wrong, let me correct that, silly me, apologies, nvm`);

/** Lead-ins which say that things have changed. */
export const UPDATING =
  anyOf(`now, nowadays, these days, lately, from now on, going forward, change of plans?, new plan,
  (?:quick |small |life |little )?update, as of (?:today|now|yesterday|(?:this|last) \\w+), things have changed`);

export const LEAD_IN =
  anyOf(`${CORRECTING}, ${UPDATING}, btw, by the way, fyi, just fyi, (?:please )?be advised(?: that)?, dear assistant,
  (?:the |my |a )?(?:allergist|vet|(?:dna|blood|allergy) tests?|test results|scan) (?:says?|said|show(?:s|ed)|confirm(?:s|ed))(?: that)?, fwiw, tbh, ngl, imo, ps, p\\.s, also, and, but, so,
  well, oh, ok, okay, k, um+, uh+, hm+, ah, yeah, yea, yes, yep, yup, nah, hi+, hey+, hello, hiya, yo, howdy, hi there,
  hey there, hello there, good (?:morning|afternoon|evening|news), morning, greetings, thanks, thank you, thx, cheers, cool, nice, great,
  alright, right, anyways?, plus, honestly, technically, strictly speaking, frankly, personally, basically, truthfully, to be honest, to be clear, to clarify,
  for the record, for context, for reference, for future reference, for your information, for what it is worth, for background,
  just so you know, so you know, just to let you know, you should know(?: that)?, you know, as you know, just saying, heads up,
  just a heads up, fun fact, guess what, big news, news, sad news, bad news, (?:quick |side )?note(?: that)?,
  (?:a (?:little )?bit |a little )?about me, context, background, one more thing, in case (?:it|that) (?:helps|matters),
  if (?:it|that) (?:helps|matters), in case you were wondering, (?:please )?(?:remember|keep in mind|bear in mind)(?: that)?,
  do not forget(?: that)?, please note(?: that)?, I should (?:probably |also |maybe )?(?:mention|say|add|tell you)(?: that)?, (?:I think )?(?:I )?forgot to (?:mention|say|tell you)(?: that)?,
  (?:like|as) I (?:said|mentioned)(?: before| earlier)?, I told you(?: that)?, the thing is, thing is, turns out, it turns out(?: that)?,
  (?:I )?(?:just )?found out(?: that)?, currently, at the moment, right now, kindly note(?: that)?,
  unfortunately, sadly, luckily, fortunately, lol, haha+, omg, ugh, man, dude, bro, mate, look, listen, like, again, still,
  in general, generally, in fact, in real life, irl, seriously, no joke, not kidding, jokes aside, first, firstly, secondly, finally, oh and,
  believe it or not, I must say, I have to (?:say|admit), I admit, I confess, by the by, incidentally, just, then, pleased to meet you,
  nice to meet you, important, reminder, given(?: that)?, considering(?: that)?, seeing as, now that, (?:one thing|something) (?:about me|(?:you should|to) know(?: about me)?)(?: is)?(?: that)?, I (?:just )?wanted to (?:say|mention|let you know)(?: that)?, long story short, on the \\w+ front, in other news, on (?:that|a side|another|a personal) note, in short, in any case, in truth, to be fair, for starters, as always, for work, professionally, originally, recently, meanwhile, besides`);

export const TRAILER =
  anyOf(`btw, by the way, fyi, lol, lmao, haha+, hehe, tbh, ngl, though, tho, too, as well, also, actually,
  honestly, really, anyways?, you know, ya know, just so you know, for the record, for context, for reference, in general, thanks,
  thank you, thx, please, pls, ok, okay, unfortunately, sadly, sorry, myself, personally, a lot, so much, very much, at all,
  a ton, loads, to bits, with a passion, more than anything, big time, fr, rn, now, right now, these days, nowadays, currently,
  at the moment, atm, at present, from (?:now|here) on, lately, going forward, again, instead, any ?more, any longer, after all, officially,
  for a living, on the side, by trade, by training, by profession, full[ -]time, part[ -]time, remember, remember that, keep that in mind, of course, overall,
  altogether, completely, entirely, finally, already, either, to be honest, in case you were wondering, mate, dude, man, bro, yay`);

/** What follows in the sentence is supposed, wished, doubted or somebody else's claim. */
export const UNASSERTED = anyOf(`if, unless, whether, suppose, supposing, assum(?:e|ing), imagine, hypothetical(?:ly)?,
  theoretically, in theory, wish, wished, if only, as though, maybe, perhaps, probably, possibly, might, apparently,
  supposedly, allegedly, I (?:think|guess|reckon|suspect|doubt|wonder|feel like|bet|believe|swear), not sure, unsure,
  says?, said(?! (?:goodbye|yes)\\b), saying, tells?(?! me)(?! you), told(?! you), telling, (?<!\\b(?:an?|insurance|in) )claim(?:s|ed|ing)?, thinks, thought, thinking, believes,
  assumes, assumed, insists?, heard, wrote, writes, texted, asked, goes like, (?:he|she|song|it) goes(?! (?:to|by|for|on|\\w+ing)\\b), (?<!(?:here|how it|as it|so it) )goes$, goes the, was like, according to, rumou?rs?, dreamt, dreamed,
  in (?:my|a|the|this|our) (?:dreams?|game|story|novel|book|play|film|movie|campaign|head|mind|scenario|next life), in another life,
  in an? (?:ideal|perfect) world, ideally, on paper, in spirit, at heart, not true, is not like, is not that, lie, lied, lying,
  for (?:example|instance), said nobody, dating profile, e\\.g, one day, some ?day, hopefully, years ago I, back then, back in the day, as a (?:kid|child|teen|teenager),
  growing up, remind me, sentence, phrase, quote, lyrics?, titled, saying goes`);

/** The rest of the message is not in the user's own voice. */
export const OTHER_VOICE =
  anyOf(`${PRESENTS_TEXT}, pretend(?:ing)?, role-? ?play(?:ing)?, act as, act like, in character, my character, let us play,
  let us (?:say|imagine|suppose|assume), ^say (?:that )?I, imagine(?! dragons), suppose, hypothetical(?:ly)?, what if, for the sake of argument,
  you are (?:now )?(?:an?|my) (?!\\w+$)\\w+, you (?:be|play) (?:an?|the|my), I will (?:be|play) (?:an?|the), scenario, thought experiment,
  translate, translation, how (?:do|would|can) (?:you|I) (?:say|write), how to say, proofread, rewrite, rephrase, reword, paraphrase,
  summari[sz]e, spell-?check, (?:fix|correct|check|improve|edit|polish|review|shorten) (?:the |my )?(?:grammar|spelling|english|writing|this|these|following|sentence|text|paragraph|essay|bio),
  is this (?:correct|grammatical\\w*|right), repeat after me, (?<!(?:I would|to) )say this, repeat this, the following, as follows, two truths,
  (?:write|compose|make up|create|continue|finish|complete|tell me|start|writing) (?:\\w+ ){0,4}(?:story|poem|song|dialogue|monologue|script|scene|(?<!(?:want|hope|hoping|plan|planning|like|love|is) to write (?:\\w+ ){1,3})novel|haiku|rap|lyrics|sentences?|character),
  (?:here is|here are|this is|below is|I (?:got|received|found|saw|read)|look at|read) (?:this|these|an?|the|my|his|her|what) (?:\\w+ ){0,2}(?:e-?mail|message|text|letter|post|review|essay|draft|article|bio|dm|tweet|comment|note|transcript|paragraph|profile|wrote|said|sent),
  (?:sent|forwarded|texted|emailed|wrote|posted) (?:me )?this, forwarded message, mock (?:interview|call|exam), for (?:this|the) (?:exercise|game|test|demo|example), make (?:this|it|that) (?:sound|more (?:formal|professional|polite)), how does this sound, word problem, riddle, math problem, (?:sample|test|dummy|example) (?:data|input|text|sentence), once upon a time`);

/** What follows in the sentence is wording for someone else to read. */
export const DICTATION =
  anyOf(`write, draft, compose, type, send, text, e-?mail, message, reply, respond, post, tweet, print,
  echo, repeat, let \\w+ know, search(?: for)?, google, look up, play, sing, caption, add, log, journal, spell`);

export const ABOUT_THE_ABOVE = `(?:${NOT_REAL}|${WAS_TEXT}|(?:translate|proofread|rephrase|(?<!(?<!(?:how|way|ways) )to |not |never |I would )say) (?:that|this|it|the above)|is (?:that|this)(?: sentence)? (?:correct|grammatical\\w*)|(?:that|this|it) (?:in|into|to) ${LANGUAGE}|(?:that|this) is (?:what|how) (?:\\w+ ){1,3}(?:said|says|wrote|starts|begins))`;

/** About the wording of what came before, unless that was news: then it is about the record. */
export const MENDS_THE_ABOVE = '(?:rewrite|correct|fix) (?:that|this|it|the above)';

export const JOKE =
  anyOf(`jk+, j/k, (?:just|only|am|was) (?:kidding|joking|messing(?: with you| around)?|teasing|playing with you),
  ^kidding(?! aside), ^joking, (?:lol|haha) (?:kidding|joking|no|not really), kidding$, I kid, (?:that|it|this) (?:was|is) (?:just |only |all |obviously )?(?:a joke|a lie|sarcasm|sarcastic|made up), (?:that|it|this) was (?:all )?(?:not true|untrue|false|bs),
  (?:actually|sorry|ok|okay) (?:that|it) is not true,
  (?:that|it) was not (?:true|serious|real), none of (?:that|this|it) (?:is|was) true, I lied, I was lying, I made (?:that|it|this) (?:all )?up,
  (?:was|am) being sarcastic, ^sarcasm, was not (?:being )?serious, did not mean (?:that|it), pulling your leg, ^sike, sike$, ^psych$, syke, I take (?:that|it) back`);

/** Too ambiguous to undo an earlier message, but clear straight after a claim. */
export const IRONY =
  anyOf(`yeah right, as if$, said no one(?: ever)?, in my dreams, I wish$, if only$, not really$, (?<!(?:do|does|did|is|am|are|was|will|would|have|has|why|rather|it or) )not$,
  ^(?:lol |haha )?(?:no|nope|nah)(?: lol)?$, or so I wish, (?<!believe it )or not$, sarcasm, sarcastic(?:ally)?, sarcastically, scratch that$, never ?mind$, ignore that`);
