import type { ChatMessage } from '@edgeai/schemas';
import { z } from 'zod';

const DATA_URL = /^data:[^,]{0,100};base64,/i;
/** The formats that every Ollama engine reads. */
// eslint-disable-next-line no-control-regex -- the signature of PNG
const SIGNATURE = /^(\x89PNG\r\n\x1a\n|\xff\xd8\xff|RIFF.{4}WEBP)/s;

function isImage(base64: string): boolean {
  return !/[^\w+/=\s-]/.test(base64) && SIGNATURE.test(Buffer.from(base64.slice(0, 32), 'base64').toString('latin1'));
}

/** Gives the bare base64. */
export const imageUrlSchema = z
  .string()
  .regex(DATA_URL, 'must be a base64 data URL. The server never fetches an address')
  .transform((url) => url.replace(DATA_URL, ''))
  .refine(isImage, 'must hold a PNG, JPEG or WebP image');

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
