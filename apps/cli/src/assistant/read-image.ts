import { imageSchema } from '@edgeai/schemas';
import { openBlob } from '../files/open-blob';
import { withFile } from '../files/with-file';

const MAX_BYTES = 10 * 1024 * 1024;

/** In base64. */
export function readImage(file: string): Promise<string> {
  return withFile(file, 'read', async () => {
    const image = Buffer.from(await (await openBlob(file, MAX_BYTES)).arrayBuffer()).toString('base64');
    if (!imageSchema.safeParse(image).success) throw new Error('it is not a PNG, JPEG or WebP image');
    return image;
  });
}
