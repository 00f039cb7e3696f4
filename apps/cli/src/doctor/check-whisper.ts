import type { Settings } from '@edgeai/config';
import { z } from 'zod';
import { failed, type Finding, ok, PROBE_MILLISECONDS, warning } from './finding';

const modelListSchema = z.object({ data: z.array(z.object({ id: z.string() })) });

export async function checkWhisper({
  WHISPER_URL: url,
  WHISPER_API_KEY: key,
  WHISPER_MODEL: model,
}: Settings): Promise<Finding> {
  if (url === undefined) return ok('None: voice notes are kept without a transcript until WHISPER_URL is set.');
  const headers = key === undefined ? undefined : { authorization: `Bearer ${key}` };
  const request = { headers, redirect: 'manual', signal: AbortSignal.timeout(PROBE_MILLISECONDS) } as const;
  const [answer] = await Promise.allSettled([
    fetch(`${url.replace(/\/v1(\/audio\/transcriptions)?$/, '')}/v1/models`, request),
  ]);
  if (answer.status === 'rejected')
    return failed('The transcription server is not answering.', 'Start it, or correct WHISPER_URL.');
  const { status } = answer.value;
  if (status === 401 || status === 403)
    return failed('The transcription server refused us.', 'Correct WHISPER_API_KEY.');
  if (status >= 300 && status < 400) return failed('WHISPER_URL leads to a redirect.', 'Give the final address.');
  if (status >= 500) return failed(`The transcription server answered HTTP ${status}.`, 'See its log.');
  const [body] = await Promise.allSettled([answer.value.json()]);
  const listed = modelListSchema.safeParse(body.status === 'fulfilled' && body.value).data?.data;
  if (!listed)
    return ok('A server answers at WHISPER_URL. It lists no models, so only a recording can show that it works.');
  if (listed.some(({ id }) => id === model)) return ok(`The transcription server has ${model}.`);
  return warning(`The transcription server does not list ${model}.`, 'Download it there, or correct WHISPER_MODEL.');
}
