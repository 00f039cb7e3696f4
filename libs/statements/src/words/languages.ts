import { anyOf } from './word-list';

const BOTH = `albanian, bengali, bulgarian, catalan, chinese, croatian, czech, danish, dutch, english, estonian, filipino,
  finnish, french, georgian, german, greek, hungarian, icelandic, indonesian, irish, italian, japanese, korean, latvian,
  lithuanian, nepali, norwegian, persian, polish, portuguese, romanian, russian, serbian, slovak, somali, spanish,
  swedish, thai, turkish, ukrainian, vietnamese, welsh, armenian, basque, kurdish, maltese, slovenian`;

export const LANGUAGE =
  anyOf(`${BOTH}, afrikaans, amharic, arabic, asl, bsl, cantonese, esperanto, farsi, gaelic, gujarati,
  hausa, hebrew, hindi, igbo, kannada, latin, malay, malayalam, mandarin, maori, marathi, pashto, punjabi, sign language,
  swahili, tagalog, tamil, telugu, urdu, xhosa, yiddish, yoruba, zulu, twi`);

export const NATIONALITY = anyOf(`${BOTH}, american, argentinian, australian, austrian, bangladeshi, belgian, brazilian,
  british, canadian, chilean, colombian, cuban, egyptian, ethiopian, ghanaian, indian, iranian, iraqi, israeli, jamaican,
  kenyan, lebanese, malaysian, mexican, moroccan, nigerian, pakistani, peruvian, scottish, singaporean, south african,
  sri lankan, swiss, syrian, taiwanese, venezuelan`);

export const FAITH = anyOf(
  'muslim, christian, catholic, jewish, hindu, buddhist, sikh, atheist, agnostic, mormon, quaker',
);
