import { listOf } from './word-list';

/** Names that are no everyday word, and so are known in lower case and with nothing to announce them. */
export const GIVEN_NAMES = new Set(
  listOf(
    `aaron abby abdul abigail adam aditi adrian ahmed aiden aisha alan alberto alejandro alex alexander alexandra ali alice
    alicia alison amanda amara amelia amir amit amy ana anders andre andrea andrew andy angela anika anita ann anna anne
    annie anthony antonio anya arjun arthur ashley astrid ava barbara bea beatriz becky bella ben benjamin beth bianca bob
    brandon brenda brian bruno caleb callum cameron camila carl carla carlos carmen caroline catherine charles charlie
    charlotte chen chloe chris christina christopher claire clara claudia colin connor craig dan dana dani daniel daniela
    danny darren dave david deborah deepak denise derek diana diego dmitri dylan ed eddie edward elena eli elif elijah
    elizabeth ella ellen ellie emeka emil emily emma eric erik erin ethan eva evan farah fatima felix fernando finn fiona
    francesca fred freya gabriel gary gemma george giulia greg hamza hana hannah harry hassan helen henry hiro hugo ian
    ibrahim imran ines ingrid irene isaac isabel isabella isla ivan jack jacob jake jamal james jamie jan jane janet jason
    javier jay jeff jen jenna jennifer jenny jeremy jess jesse jessica jill jim jo joan joanna joao joe joel john jon jonas
    jonathan jordan jorge jose joseph josh joshua juan julia julian julie justin kai karen karim karl kat kate katherine
    kathryn katie keith kelly ken kenji kevin kim kofi kwame kyle lara lars laura lauren layla leah lee leila lena leo liam
    lily linda lisa liz logan lola louis louise luca lucas lucia lucy luis lukas luke luna maja marco marcus margaret maria
    marie mario marta martha martin mary mateo matt matthew max maya meg megan mei melissa mia michael michelle miguel
    mike milo mina mohammed molly monica muhammad nadia naomi natalie natasha nate nathan neil niamh nick nico nicole nina
    noah noor nora olga oliver olivia ollie omar oscar owen pablo patricia patrick paul paula pedro pete peter phil pierre
    pooja priya rachel rafael rahul raj ravi rebecca rex ricardo richard rick riley rita rob robert robin rohan ron rosa
    rosie ross ruth ryan sally sam samantha samir samira samuel sandra sanjay sara sarah sasha scott sean sebastian sharon
    simon siobhan sofia sonia sophia sophie stefan steph stephanie stephen steve steven susan sven tanya tara tariq taylor
    ted tess theo thomas tim tina toby tom tomas tommy tony tyler valentina vanessa vera victor vikram wei william yara
    yasmin yuki yusuf zach zainab zara zoe`.replace(/\s+/g, ', '),
  ),
);
