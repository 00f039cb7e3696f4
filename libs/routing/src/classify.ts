import type { Intent } from '@edgeai/schemas';
import { Classifier } from './classifier/classifier';
import weights from './classifier/weights.json' with { type: 'json' };
import { route, type Situation } from './route';

let shipped: Classifier | undefined;

/** Labels a message, with the weights that ship in the package. They are unpacked on first use. */
export async function classify(message: string, situation: Situation): Promise<Intent> {
  shipped ??= new Classifier(weights);
  return route(message, situation, shipped);
}
