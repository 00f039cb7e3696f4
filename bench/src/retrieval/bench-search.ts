// Search over 50,000 passages, idle and during a large upload: npm run bench:search -- DIR [--cluster]
import type { ApiClient } from '@edgeai/testing';
import { readCorpus } from './corpus';
import { addDocuments, indexed, search, withSearch } from './searching';

const PASSAGES = 50_000;
const PASSAGES_A_DOCUMENT = 10;
const WORDS_A_PASSAGE = 40;
const SMALL_LIBRARY = 20;

const { documents, queries } = readCorpus();
const words = documents.flatMap(({ text }) => text.match(/[\w%.,]+/g) ?? []);
const stride = Math.floor((words.length - WORDS_A_PASSAGE) / PASSAGES);

/** Each section is one passage: a run of the corpus's words, under a heading of its own. */
const library = Array.from({ length: PASSAGES / PASSAGES_A_DOCUMENT }, (_, number) => {
  const sections = Array.from({ length: PASSAGES_A_DOCUMENT }, (_, section) => {
    const first = (number * PASSAGES_A_DOCUMENT + section) * stride;
    return `## ${section + 1}\n\n${words.slice(first, first + WORDS_A_PASSAGE).join(' ')}`;
  });
  return { _id: String(number), title: `Volume ${number}`, text: sections.join('\n\n') };
});

async function p95(user: ApiClient): Promise<number> {
  const times: number[] = [];
  for (const { text } of [...queries.slice(0, 20), ...queries]) {
    const began = performance.now();
    if ((await search(user, text)).length === 0) continue;
    times.push(performance.now() - began);
  }
  const measured = times.slice(20).sort((one, other) => one - other);
  return measured[Math.floor(measured.length * 0.95)] ?? NaN;
}

async function report(user: ApiClient, passages: number): Promise<void> {
  await indexed(user);
  const idle = await p95(user);
  const large = documents.map(({ title, text }) => `# ${title}\n\n${text}`).join('\n\n');
  const { id } = (await user.upload('/api/documents', large, 'large.md')).body as { id: string };
  const busy = await p95(user);
  const { status, progress } = (await user.get(`/api/documents/${id}`)) as { status: string; progress: number };
  await user.send('DELETE', `/api/documents/${id}`);
  const upload = `a ${(large.length / 2 ** 20).toFixed(0)} MB upload (then ${status}, at ${progress})`;
  console.log(
    `${passages} passages: p95 ${idle.toFixed(1)} ms; ${busy.toFixed(1)} ms during ${upload}, ${(busy / idle).toFixed(2)} times`,
  );
}

await withSearch(async (deployment) => {
  const user = await deployment.user();
  await addDocuments(user, library.slice(0, SMALL_LIBRARY));
  await report(user, SMALL_LIBRARY * PASSAGES_A_DOCUMENT);
  await addDocuments(user, library.slice(SMALL_LIBRARY));
  await report(user, PASSAGES);
});
