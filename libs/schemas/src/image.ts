import { z } from 'zod';

export const DATA_URL = /^data:[^,]{0,100};base64,/i;
/** The formats that every Ollama engine reads. */
// eslint-disable-next-line no-control-regex -- the signature of PNG
const SIGNATURE = /^(\x89PNG\r\n\x1a\n|\xff\xd8\xff|RIFF.{4}WEBP)/s;

function isImage(base64: string): boolean {
  return !/[^\w+/=\s-]/.test(base64) && SIGNATURE.test(Buffer.from(base64.slice(0, 32), 'base64').toString('latin1'));
}

/** Base64, bare or as a data URL. Gives it bare. */
export const imageSchema = z
  .string()
  .refine((text) => !/^(https?|file):/i.test(text), {
    error: 'must be the image itself, in base64. The server never fetches an address',
    abort: true,
  })
  .transform((text) => text.replace(DATA_URL, ''))
  .refine(isImage, 'must hold a PNG, JPEG or WebP image');
