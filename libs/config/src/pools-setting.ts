import { z } from 'zod';

export interface NodeSource {
  url: string;
  protocol: 'ollama' | 'openai';
  /** Each address of the URL's host is a node. */
  discover: boolean;
  slots?: number;
}

export interface PoolSetting {
  name: string;
  sources: NodeSource[];
}

const POOL = /^([a-z][a-z\d-]{0,31})\s*=(.+)$/s;
const SOURCE = /^(dns\+)?(openai\+)?(https?:\/\/[^\s?#@]+?)\/*(?:\?slots=([1-9]\d{0,3}))?$/;
const FORM = 'must look like gpu=dns+http://ollama-gpu:11434?slots=4;cpu=http://a:11434,openai+http://b:8000/v1';

function entriesOf(text: string, separator: string): string[] {
  return text
    .split(separator)
    .map((entry) => entry.trim())
    .filter((entry) => entry !== '');
}

const source = z.string().transform((text, context): NodeSource => {
  const [, dns, openai, url = '', slots] = SOURCE.exec(text) ?? [];
  if (!URL.canParse(url)) context.addIssue(`${FORM}, without credentials`);
  if (dns && url.startsWith('https')) context.addIssue('cannot use https with dns+, as nodes are called by address');
  return {
    url,
    protocol: openai ? 'openai' : 'ollama',
    discover: dns !== undefined,
    slots: slots ? Number(slots) : undefined,
  };
});

const pool = z
  .string()
  .regex(POOL, FORM)
  .transform((text) => {
    const [, name = '', sources = ''] = POOL.exec(text) ?? [];
    return { name, sources: entriesOf(sources, ',') };
  })
  .pipe(z.object({ name: z.string(), sources: z.array(source).min(1, FORM) }));

/** In order of preference: `gpu`, and then the rest as they were written. */
export const poolsSetting: z.ZodType<PoolSetting[], string> = z
  .string()
  .transform((text) => entriesOf(text, ';'))
  .pipe(z.array(pool).min(1, FORM))
  .transform((pools, context) => {
    const urls = pools.flatMap(({ sources }) => sources.map(({ url }) => url));
    if (new Set(pools.map(({ name }) => name)).size < pools.length) context.addIssue('must name each pool once');
    if (new Set(urls).size < urls.length) context.addIssue('must name each server once');
    return pools.toSorted((one, other) => Number(other.name === 'gpu') - Number(one.name === 'gpu'));
  });
