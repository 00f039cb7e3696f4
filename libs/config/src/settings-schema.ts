import { z } from 'zod';

function wholeNumber(minimum: number, maximum: number): z.ZodType<number, string> {
  const fault = `must be a whole number from ${minimum} to ${maximum}`;
  return z.string().regex(/^\d+$/, fault).transform(Number).pipe(z.number().min(minimum, fault).max(maximum, fault));
}

function oneOf<const Choice extends string>(...choices: Choice[]): z.ZodType<Choice, string> {
  return z
    .string()
    .toLowerCase()
    .pipe(z.enum(choices, `must be one of ${choices.join(', ')}`));
}

function listOf(item: z.ZodType<string, string>): z.ZodType<string[], string> {
  return z
    .string()
    .transform((text) => text.split(',').map((entry) => entry.trim()))
    .transform((entries) => entries.filter((entry) => entry !== ''))
    .pipe(z.array(item).min(1, 'must name at least one value'));
}

const httpUrl = z.url({ protocol: /^https?$/, error: 'must be an http:// or https:// URL', abort: true });
const secret = z.string().min(32, 'must be at least 32 characters');

const ollamaNode = httpUrl
  .refine((url) => new URL(url).username === '', 'must not hold credentials; put them in OLLAMA_AUTH')
  .transform((url) => url.replace(/\/+$/, ''));

const origin = z
  .string()
  .regex(/^(\*|[a-z][a-z\d+.-]*:\/\/[^/\s*]+\/?)$/i, 'must be * or origins such as https://app.example.com')
  .transform((text) => text.replace(/\/$/, '').toLowerCase());

/** Every setting, by the name of its environment variable. docs/configuration.md describes each. */
export const settingsSchema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65_535).default(8080),
  EDGEAI_DATA_DIR: z.string().optional(),
  EDGEAI_CACHE_DIR: z.string().optional(),
  EDGEAI_LOG_LEVEL: oneOf('silent', 'error', 'warn', 'info', 'debug').default('info'),

  JWT_SECRET: secret.optional(),
  JWT_JWKS_URL: httpUrl.optional(),
  JWT_ISSUER: z.string().optional(),
  JWT_AUDIENCE: z.string().optional(),
  ENCRYPTION_KEY: secret.optional(),
  EDGEAI_ENCRYPTION: oneOf('all', 'selective').default('all'),
  EDGEAI_RATE_LIMIT: wholeNumber(0, 1_000_000_000).default(600),
  EDGEAI_CORS_ORIGINS: listOf(origin).default([]),

  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'must be a redis:// or rediss:// URL' }).optional(),
  EDGEAI_REDIS_PREFIX: z
    .string()
    .regex(/^[\w-]+$/, 'may hold only letters, digits, _ and -')
    .default('edgeai'),
  MONGODB_URI: z
    .string()
    .regex(/^mongodb(\+srv)?:\/\/./, 'must be a mongodb:// or mongodb+srv:// URI')
    .optional(),
  EDGEAI_BACKEND_TIMEOUT_MS: wholeNumber(100, 60_000).default(1500),
  EDGEAI_STARTUP_WAIT_SECONDS: wholeNumber(0, 3600).default(60),
  EDGEAI_DRAIN_SECONDS: wholeNumber(0, 3600).default(20),
  EDGEAI_RECONCILE_SECONDS: wholeNumber(1, 3600).default(5),
  EDGEAI_TURN_TIMEOUT_SECONDS: wholeNumber(1, 86_400).default(300),
  EDGEAI_ROUTER_CONCURRENCY: wholeNumber(1, 100_000).default(1000),
  EDGEAI_INFERENCE_CONCURRENCY: wholeNumber(1, 10_000).default(4),

  EDGEAI_MODE: oneOf('auto', 'ollama', 'local', 'none').default('auto'),
  OLLAMA_URL: listOf(ollamaNode).default(['http://127.0.0.1:11434']),
  OLLAMA_AUTH: z
    .string()
    .regex(/^[^:]+:/, 'must be user:password')
    .optional(),
  EDGEAI_MODEL: z
    .string()
    .refine((name) => !/:(.*-)?cloud$/i.test(name), 'must not be a cloud tag, which would send messages off-site')
    .default('llama3.2:3b'),
  EDGEAI_MODEL_PATH: z.string().optional(),
  EDGEAI_MODEL_URL: httpUrl.optional(),
  EDGEAI_MODEL_THREADS: wholeNumber(1, 1024).optional(),
  EDGEAI_MODEL_IDLE_SECONDS: wholeNumber(1, 604_800).default(1800),
  EDGEAI_CONTEXT_TOKENS: wholeNumber(512, 1_048_576).default(4096),
  EDGEAI_REPLY_TOKENS: wholeNumber(1, 32_768).default(768),
  EDGEAI_HISTORY_MESSAGES: wholeNumber(2, 200).default(6),
});

export const settingNames = settingsSchema.keyof().options;
