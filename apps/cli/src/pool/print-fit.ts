import { totalmem } from 'node:os';
import { loadSettings } from '@edgeai/config';
import { modelsThatFit, quantisations } from '@edgeai/pool';
import { parseInput } from '@edgeai/schemas';
import { z } from 'zod';
import { printResult } from '../output/print-result';

const amount = z.coerce.number('must be a number').positive('must be more than 0');
const count = amount.int('must be a whole number');
const optionsSchema = z.object({
  parameters: z
    .string()
    .transform((text): unknown => text.replace(/b$/i, ''))
    .pipe(amount)
    .optional(),
  quantisation: z
    .string()
    .toLowerCase()
    .pipe(z.enum(quantisations, `must be one of ${quantisations.join(', ')}`)),
  context: count.optional(),
  slots: count,
  memory: amount.optional(),
  json: z.boolean(),
});

/** In a container, its limit. */
function machineGib(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30;
}

export function printFit(given: unknown): void {
  const options = parseInput(optionsSchema, given, 'options');
  const { parameters: billions, quantisation, slots, memory: memoryGib = machineGib() } = options;
  const contextTokens = options.context ?? loadSettings({ tokenOnly: true, storeOnly: true }).EDGEAI_CONTEXT_TOKENS;
  const question = { billions, quantisation, slots, memoryGib, contextTokens };
  const models = modelsThatFit(question);
  const gib = (size: number): string => `${size.toFixed(1)} GiB`;
  const rows = models.map(({ model, weightsGib, cacheGib, totalGib, fits }) => {
    return { model, weights: gib(weightsGib), context: gib(cacheGib), total: gib(totalGib), fits };
  });
  const remark = `Estimates for ${gib(memoryGib)} of memory, ${quantisation}, and ${slots} × ${contextTokens} tokens of context.`;
  printResult(options, { ...question, models }, rows, remark);
}
