import { anyOf, synonyms } from './word-list';

/** A closed table, because people are "allergic" to anything they dislike. */
export const ALLERGEN =
  anyOf(`\\w*nut, almond, cashew, pecan, pistachio, macadamia, \\w*fish, seafood, shrimp, prawn, crab,
  lobster, oyster, mussel, clam, scallop, squid, mollusc, crustacean, salmon, tuna, egg, milk, dairy, lactose, cheese,
  gluten, wheat, barley, oat, rye, corn, soya?, \\w*bean, pea, chickpea, lentil, legume, lupin, sesame, seed, mustard, celery,
  garlic, onion, tomato, pepper, mushroom, avocado, \\w*berr(?:y|ie), kiwi, \\w*apple, banana, mango, peach, cherr(?:y|ie),
  \\w*melon, orange, citrus, \\w*fruit, chocolate, cinnamon, coriander, cilantro, honey, yeast, meat, pork, beef, msg, caffeine,
  alcohol, sul(?:f|ph)(?:ite|a), fructose, histamine, \\w+cillin, \\w+mycin, antibiotic, aspirin, ibuprofen, paracetamol,
  codeine, morphine, nsaid, sulfa drug, iodine, latex, nickel, wool, dye, adhesive, plaster, perfume, fragrance, pollen,
  grass, ragweed, birch, hay, dust, mite, mou?ld, dander, fur, hair, feather, cat, dog, horse, rabbit, bee, wasp, sting,
  mosquito, bite, chlorine, chicken, carrot, eggplant, aubergine, gelatine?, lavender, tylenol, advil, naproxen, acetaminophen, \\w+(?:caine|cycline|floxacin|sporin), opioid, opiate,
  ana?esthetic, contrast dye, sunscreen, detergent, smoke, pet, animal, insect, ant, hornet, venom, tree, flower, ivy, nightshade, buckwheat, quinoa, rice,
  potato, cucumber, spinach, ginger, chill?i, lemon, lime, grape, pear, plum, apricot, fig, papaya, wine, cocoa, protein, product, oil, spore`);

export const CONDITIONS =
  synonyms(`diabetes: diabetic; asthma: asthmatic; coeliac: celiac, coeliac disease, celiac disease;
  epilepsy: epileptic; dyslexia: dyslexic; dyspraxia: dyspraxic; autism: autistic; anemia: anaemia, anemic, anaemic; adhd;
  colour blindness: colour blind, color blind, colourblind, colorblind, colour-blind, color-blind; deaf; hard of hearing;
  hypertension: high blood pressure; low blood pressure; high cholesterol; hay fever: hayfever; migraine: migraines;
  prediabetes: prediabetic, pre-diabetic; bipolar: bipolar disorder; ocd; ptsd; anxiety: anxiety disorder; depression;
  insomnia; eczema; ibs; ibd; pcos; gerd: acid reflux; gout; tinnitus; vertigo; lupus; fibromyalgia; dementia; cancer; copd;
  crohn's: crohns, crohn's disease, crohns disease; parkinson's: parkinsons; alzheimer's: alzheimers; sleep apnea: sleep apnoea;
  multiple sclerosis: ms; long covid; back pain: bad back; bad knee: bad knees; heart condition: heart disease; sciatica;
  hypothyroidism: underactive thyroid; hashimoto's: hashimotos; psoriasis; arthritis; osteoarthritis; colitis; glaucoma;
  endometriosis; osteoporosis; scoliosis; kidney disease; pacemaker; short-sighted: nearsighted, short sighted; pregnant;
  visually impaired; rosacea; narcolepsy; seasonal allergies`);

export const CONDITION = anyOf([...CONDITIONS.keys()].join(', '));

/** One excludes the others. */
export const DIETS = synonyms(`vegetarian: veggie, vegetarians; vegan: plant-based, plant based, vegans; flexitarian;
  pescatarian: pescetarian; keto: ketogenic; paleo; carnivore; omnivore: meat eater; mediterranean`);

export const DIET = anyOf([...DIETS.keys()].join(', '));

export const RESTRICTION = anyOf(`(?:gluten|dairy|sugar|nut|lactose|grain|alcohol)[ -]free, halal, kosher, teetotal,
  low[ -](?:carb|fat|sodium|salt|fodmap)`);

export const MEDICINE = anyOf(`insulin, metformin, \\w*statins?, \\w*thyroxine, warfarin, sertraline, lithium, adderall,
  ritalin, vyvanse, concerta, wegovy, mounjaro, bupropion, wellbutrin, venlafaxine, mirtazapine, gabapentin, lamotrigine, methotrexate,
  apixaban, cetirizine, loratadine, amitriptyline, prozac, zoloft, lexapro, ozempic, antidepressants, antihistamines, beta blockers, blood thinners, melatonin,
  \\w+(?:pril|olol|sartan|prazole|oxetine|opram|dipine), vitamin \\w+, [\\w ]+ (?:medication|meds|supplements)`);
