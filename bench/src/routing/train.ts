// Rebuilds the classifier's weights: npm run train:router -- [FILE…]
import { writeFileSync } from 'node:fs';
import { Classifier, route } from '@edgeai/routing';
import { buildCorpus } from './build-corpus';
import { bestTemperature, crossValidate } from './cross-validate';
import { fitWeights } from './fit-weights';
import { type Outcome, outcomeOf } from './outcome-of';
import { readRows } from './read-rows';
import { report, shareOf } from './report';

const WEIGHTS_FILE = 'libs/routing/src/classifier/weights.json';

const rows = process.argv.slice(2).flatMap(readRows);
const corpus = buildCorpus(rows);
const folds = crossValidate(corpus);
const temperature = bestTemperature(folds);

const outcomes: Record<'own' | 'file', Outcome[]> = { own: [], file: [] };
const englishSeenAsOther: boolean[] = [];
const otherSeenAsEnglish: boolean[] = [];
for (const { weights, heldOut } of folds) {
  const classifier = new Classifier({ ...weights, temperature });
  for (const example of heldOut.english) {
    if (example.source === 'variant') continue;
    const expected = { ...example, subtype: example.source === 'own' ? example.subtypes[0] : undefined };
    outcomes[example.source].push(await outcomeOf(expected, (text, situation) => route(text, situation, classifier)));
    englishSeenAsOther.push(!classifier.isEnglish(example.text, example));
  }
  const written = new Map(
    heldOut.otherLanguages.flatMap(({ template, text, source }) => (source === 'own' ? [[template, text]] : [])),
  );
  for (const text of written.values()) otherSeenAsEnglish.push(classifier.isEnglish(text, {}));
}

console.log(`Own examples, held out by template\n${report(outcomes.own)}\n`);
if (rows.length > 0) console.log(`Rows of the named files, held out\n${report(outcomes.file)}\n`);
console.log(`English taken for another language: ${shareOf(englishSeenAsOther, Boolean)}`);
console.log(`Another language taken for English: ${shareOf(otherSeenAsEnglish, Boolean)}`);

const json = `${JSON.stringify({ ...fitWeights(corpus), temperature }, undefined, 2)}\n`;
writeFileSync(WEIGHTS_FILE, json);
console.log(`Wrote ${WEIGHTS_FILE}: ${Math.round(json.length / 1000)} kB, temperature ${temperature}`);
