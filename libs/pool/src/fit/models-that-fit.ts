import { knownModels, typicalShape } from './known-models';

/** Averages over a whole file, in which some tensors are kept at a higher precision. */
const bitsAWeight = { q2_k: 3.2, q3_k_m: 4, q4_0: 4.7, q4_k_m: 4.9, q5_k_m: 5.7, q6_k: 6.6, q8_0: 8.5, f16: 16 };
export const quantisations = Object.keys(bitsAWeight) as (keyof typeof bitsAWeight)[];

const GIBIBYTE = 2 ** 30;
/** A key and a value, of 16 bits each. */
const CACHE_BYTES = 4;
const BUFFER_GIBIBYTES = 0.4;
/** What a model may take and still leave room for EdgeAI and the system. */
const COMFORTABLE_SHARE = 0.75;

export interface FitQuestion {
  memoryGib: number;
  quantisation: keyof typeof bitsAWeight;
  contextTokens: number;
  slots: number;
  /** Asks about one model of this size instead of the known ones. */
  billions?: number;
}

export interface Fit {
  model: string;
  weightsGib: number;
  cacheGib: number;
  totalGib: number;
  fits: 'yes' | 'tight' | 'no';
}

export function modelsThatFit({ memoryGib, quantisation, contextTokens, slots, billions }: FitQuestion): Fit[] {
  return (billions === undefined ? knownModels : [typicalShape(billions)]).map((shape) => {
    const weightsGib = (shape.billions * 1e9 * bitsAWeight[quantisation]) / 8 / GIBIBYTE;
    const cacheGib = (shape.cacheWidth * CACHE_BYTES * contextTokens * slots) / GIBIBYTE;
    const totalGib = weightsGib + cacheGib + BUFFER_GIBIBYTES;
    const fits = totalGib > memoryGib ? 'no' : totalGib > memoryGib * COMFORTABLE_SHARE ? 'tight' : 'yes';
    return { model: shape.name, weightsGib, cacheGib, totalGib, fits };
  });
}
