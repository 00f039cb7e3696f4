export interface ModelShape {
  name: string;
  billions: number;
  /** Layers, times key-value heads, times the size of a head. */
  cacheWidth: number;
}

export const knownModels: readonly ModelShape[] = [
  { name: 'qwen2.5:0.5b', billions: 0.49, cacheWidth: 24 * 2 * 64 },
  { name: 'llama3.2:1b', billions: 1.24, cacheWidth: 16 * 8 * 64 },
  { name: 'qwen2.5:1.5b', billions: 1.54, cacheWidth: 28 * 2 * 128 },
  { name: 'llama3.2:3b', billions: 3.21, cacheWidth: 28 * 8 * 128 },
  { name: 'phi3:3.8b', billions: 3.82, cacheWidth: 32 * 32 * 96 },
  { name: 'qwen2.5:7b', billions: 7.62, cacheWidth: 28 * 4 * 128 },
  { name: 'llama3.1:8b', billions: 8.03, cacheWidth: 32 * 8 * 128 },
  { name: 'qwen2.5:14b', billions: 14.8, cacheWidth: 48 * 8 * 128 },
  { name: 'qwen2.5:32b', billions: 32.8, cacheWidth: 64 * 8 * 128 },
  { name: 'llama3.3:70b', billions: 70.6, cacheWidth: 80 * 8 * 128 },
];

/** A model of which only the size is known: 8 heads of 128, and layers that grow as in the table. */
export function typicalShape(billions: number): ModelShape {
  return { name: `${billions}B parameters`, billions, cacheWidth: Math.round(18 * billions ** 0.35) * 8 * 128 };
}
