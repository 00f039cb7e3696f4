import { type ChatMessage, DATA_URL, imageSchema } from '@edgeai/schemas';
import { z } from 'zod';

/** Gives the bare base64. */
export const imageUrlSchema = z
  .string()
  .regex(DATA_URL, 'must be a base64 data URL. The server never fetches an address')
  .pipe(imageSchema);
export type Part = { text: string } | { image: string };

/** A list of parts, or a string for one part of text. Not a union, whose errors would not name the part at fault. */
export function contentSchema(
  part: z.ZodType<Part>,
  textType: string,
): z.ZodType<Pick<ChatMessage, 'content' | 'images'>> {
  const asParts = (content: unknown): unknown =>
    typeof content === 'string' ? [{ type: textType, text: content }] : content;
  return z
    .preprocess(asParts, z.array(part))
    .describe('A list of parts, or a string.')
    .transform((parts) => {
      const images = parts.flatMap((one) => ('image' in one ? [one.image] : []));
      const content = parts.flatMap((one) => ('text' in one ? [one.text] : [])).join('\n');
      return { content, ...(images.length > 0 && { images }) };
    });
}
