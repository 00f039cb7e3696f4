import type { Intent } from '@edgeai/schemas';
import { Classifier } from './classifier/classifier';
import weights from './classifier/weights.json' with { type: 'json' };
import { route, type Situation } from './route';

let shipped: Classifier | undefined;

/** With the weights that ship in the package. They are unpacked on first use. */
function classifier(): Classifier {
  return (shipped ??= new Classifier(weights));
}

export async function classify(message: string, situation: Situation): Promise<Intent> {
  return route(message, situation, classifier());
}

export function isEnglish(text: string, names: string[]): boolean {
  return classifier().isEnglish(text, { names });
}
