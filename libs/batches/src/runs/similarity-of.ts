import { hasCode } from '@edgeai/errors';
import type { Call } from '@edgeai/openai';
import { unpackVector } from '@edgeai/schemas';
import type { Endpoints } from '../endpoints';

const MOST_CHARACTERS = 8000;
const FEWEST_CHARACTERS = 100;

function dot(one: number[], other: number[]): number {
  return one.reduce((sum, value, at) => sum + value * (other[at] ?? 0), 0);
}

/** The cosine of two texts' embeddings. Of texts that are too long for the model, the beginnings are compared. */
export async function similarityOf(
  texts: [string, string],
  model: string,
  embeddings: Endpoints['embeddings'],
  call: Call,
): Promise<number> {
  if (texts.some((text) => text.trim() === '')) return 0;
  for (
    let length = Math.min(Math.max(...texts.map((text) => text.length)), MOST_CHARACTERS);
    ;
    length = Math.floor(length * 0.7)
  ) {
    try {
      const { data } = await embeddings.create({ model, input: texts.map((text) => text.slice(0, length)) }, call);
      const [one = [], other = []] = data.map(({ embedding }) =>
        typeof embedding === 'string' ? unpackVector(embedding) : embedding,
      );
      return dot(one, other) / (Math.sqrt(dot(one, one) * dot(other, other)) || 1);
    } catch (error) {
      if (!hasCode(error, 'context_length_exceeded') || length <= FEWEST_CHARACTERS) throw error;
    }
  }
}
