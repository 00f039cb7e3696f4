import { readDocument } from './read-document';

/** Reads in the test's own process. */
export async function read(content, file = {}) {
  const batches = [];
  const extracted = await readDocument({ bytes: Buffer.from(content), ...file }, (sections, fractionDone) =>
    batches.push({ sections, fractionDone }),
  );
  const sections = batches.flatMap((batch) => batch.sections);
  return { ...extracted, batches, sections, text: sections.map(({ text }) => text).join('\n\n') };
}

export const refusal = (cause) => ({ code: 'unreadable_file', message: expect.stringMatching(cause) });
