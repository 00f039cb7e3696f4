import { anyOf, listOf, synonyms } from './word-list';

const PEOPLE = synonyms(`wife: wifey, missus; husband: hubby; spouse; partner: other half, significant other;
  girlfriend: gf; boyfriend: bf; fiance: fiancé, fiancee, fiancée; mother: mum, mom, mam, mummy, mommy, mama, ma;
  father: dad, daddy, papa; parent: folks; sister: sis; brother: bro; sibling; twin; son: boy; daughter: girl;
  child: kid, kiddo, little one; baby: newborn; toddler; teenager; grandmother: grandma, granny, gran, nan, nana;
  grandfather: grandpa, grandad, granddad; grandparent; grandson; granddaughter; grandchild: grandkid; aunt: auntie, aunty;
  uncle; cousin; niece; nephew; stepmother: stepmum, stepmom; stepfather: stepdad; stepson; stepdaughter; stepsister;
  stepbrother; half-sister: half sister; half-brother: half brother; godson; goddaughter; godmother; godfather;
  mother-in-law: mother in law; father-in-law: father in law; sister-in-law: sister in law; in-law: in law;
  brother-in-law: brother in law; son-in-law: son in law; daughter-in-law: daughter in law; ex; ex-wife: ex wife;
  ex-husband: ex husband; best friend: bestie, bff, best mate; friend: mate, buddy, pal; business partner;
  boss: manager, supervisor, line manager, team lead; colleague: coworker, co-worker, teammate; neighbour: neighbor;
  flatmate: roommate, housemate, roomie; landlord: landlady; doctor: gp, physician; dentist; therapist; vet; mentor;
  accountant; lawyer: solicitor; trainer: personal trainer; coach; nanny: babysitter; tutor; hairdresser: barber;
  advisor: adviser; physio; assistant; cleaner; teacher; mechanic`);

const BREEDS = `labrador, lab, retriever, golden retriever, beagle, poodle, pug, collie, border collie, spaniel,
  cocker spaniel, terrier, dachshund, husky, corgi, greyhound, whippet, bulldog, french bulldog, german shepherd, boxer,
  chihuahua, labradoodle, cockapoo, goldendoodle, rottweiler, dalmatian, shiba inu, pitbull, jack russell, schnauzer`;

const PETS = synonyms(`dog: puppy, pup, doggo, ${BREEDS}; cat: kitten, kitty, tabby, maine coon, siamese, ragdoll;
  rabbit: bunny; hamster; guinea pig; gerbil; rat; ferret; parrot; budgie; cockatiel; canary; bird; goldfish; fish;
  turtle; tortoise; snake; lizard; gecko; iguana; bearded dragon; horse; pony; chicken: hen; goat; duck; hedgehog;
  chinchilla; donkey; mule; pig; cow; lamb; alpaca; llama; goose; pigeon; frog; cockatoo; macaw; parakeet; lovebird; axolotl; tarantula; pet`);

export const PARTNERS = listOf('wife, husband, spouse, partner, girlfriend, boyfriend, fiance');
export const CHILDREN = listOf('child, son, daughter, baby, toddler, teenager, twin');
export const PET_KINDS = [...new Set(PETS.values())];

const ONE_AT_A_TIME = new Set([
  ...PARTNERS,
  ...listOf(`mother, father, stepmother, stepfather, mother-in-law, father-in-law, best friend, boss, landlord, doctor,
    dentist, therapist, vet, accountant, lawyer, trainer, hairdresser, physio, nanny, advisor`),
]);
const CROWDS = new Set(listOf('friend, colleague, cousin, neighbour, teacher'));
const FEMALE = /wife|girl|mother|sister|daughter|aunt|niece/;
const MALE = /husband|boy|father|brother|son\b|uncle|nephew/;

export interface Relation {
  /** The same for "mum" and "mother". */
  kind: string;
  plural: boolean;
  pet: boolean;
  oneAtATime: boolean;
  /** "My friend" is a different person each time. */
  crowd: boolean;
  pronoun?: 'she' | 'he';
}

export const BREED = anyOf(BREEDS);
export const RELATION = `(?:(?:grand)?children|(?:bab|pupp|bunn|kitt|pon|canar)ies|${anyOf([...PEOPLE.keys(), ...PETS.keys()].join(', '))}s?)`;

/** Relatives who need no "my". */
export const FAMILIAR_NAME = anyOf('mum, mom, mam, dad, grandma, grandpa, granny, grandad, nan, hubby');

/** Words that tell one sister from another. */
export const DISTINGUISHER = anyOf(`older, elder, big, oldest, eldest, younger, little, youngest, baby, kid, middle,
  twin, other, second, first`);
export const DESCRIPTION = anyOf(`${DISTINGUISHER}, new, current, lovely, beautiful, wonderful, amazing, dear, sweet,
  two, three, good, close, old, only, young, small, teenage, grown, grown-up, adult, pet, family, rescue, black, white, ginger, orange,
  grey, gray, brown, chocolate, golden, tabby, cute, adorable, indoor, elderly, senior, childhood, identical,
  \\w+[ -](?:year|month)[ -]old`);

export function singularOf(word: string): string {
  if (/children$/i.test(word)) return word.slice(0, -3);
  return word.replace(/(?<=bab|pupp|bunn|kitt|pon|canar)ies$/i, 'y').replace(/(?<![su]|si)s$/i, '');
}

export function relationOf(word: string): Relation | undefined {
  const said = word.toLowerCase();
  const singular = PEOPLE.has(said) || PETS.has(said) ? said : singularOf(said);
  const kind = PEOPLE.get(singular) ?? PETS.get(singular);
  if (kind === undefined) return undefined;
  return {
    kind,
    plural: singular !== said || said === 'folks',
    pet: PETS.has(singular),
    oneAtATime: ONE_AT_A_TIME.has(kind),
    crowd: CROWDS.has(kind),
    pronoun: FEMALE.test(kind) ? 'she' : MALE.test(kind) ? 'he' : undefined,
  };
}
