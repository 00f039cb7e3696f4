import { z } from 'zod';
import { batchSettings } from './batch-settings';
import { poolsSetting } from './pools-setting';
import { decimal, listOf, oneOf, wholeNumber } from './setting-kinds';

const httpUrl = z.url({ protocol: /^https?$/, error: 'must be an http:// or https:// URL', abort: true });
const secret = z.string().min(32, 'must be at least 32 characters');

function withoutLastSlash(url: string): string {
  return url.replace(/\/+$/, '');
}

function server(credentialSetting: string): z.ZodType<string, string> {
  return httpUrl
    .refine((url) => new URL(url).username === '', `must not hold credentials; put them in ${credentialSetting}`)
    .transform(withoutLastSlash);
}

const localModel = z
  .string()
  .refine((name) => !/:(.*-)?cloud$/i.test(name), 'must not be a cloud tag, which would send messages off-site');

const BUILT_IN_EMBEDDER = 'all-MiniLM-L6-v2';

/** One spelling for each model, since another name means another index. */
const embeddingModel = localModel
  .regex(/^(none|([\w-]+\/)?all-MiniLM-L6-v2|ollama:\S+)$/i, `must be ${BUILT_IN_EMBEDDER}, ollama:NAME or none`)
  .toLowerCase()
  .transform((name) => (/^(none$|ollama:)/.test(name) ? name.replace(/(?<=:.+):latest$/, '') : BUILT_IN_EMBEDDER));

const origin = z
  .string()
  .regex(/^(\*|[a-z][a-z\d+.-]*:\/\/[^/\s*]+\/?)$/i, 'must be * or origins such as https://app.example.com')
  .transform((text) => text.replace(/\/$/, '').toLowerCase());

/** Every setting, by the name of its environment variable. docs/configuration.md describes each. */
export const settingsSchema = z.object({
  HOST: z.string().default('127.0.0.1'),
  PORT: wholeNumber(0, 65_535).default(8080),
  EDGEAI_METRICS_PORT: wholeNumber(1, 65_535).optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: server('OTEL_EXPORTER_OTLP_HEADERS').optional(),
  EDGEAI_DATA_DIR: z.string().optional(),
  EDGEAI_CACHE_DIR: z.string().optional(),
  EDGEAI_LOG_LEVEL: oneOf('silent', 'error', 'warn', 'info', 'debug').default('info'),

  JWT_SECRET: secret.optional(),
  JWT_JWKS_URL: httpUrl.optional(),
  JWT_ISSUER: z.string().optional(),
  JWT_AUDIENCE: z.string().optional(),
  ENCRYPTION_KEY: secret.optional(),
  ENCRYPTION_KEY_PREVIOUS: secret.optional(),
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
  EDGEAI_SHUTDOWN_DELAY_SECONDS: wholeNumber(0, 3600).default(0),
  EDGEAI_DRAIN_SECONDS: wholeNumber(0, 3600).default(20),
  EDGEAI_RECONCILE_SECONDS: wholeNumber(1, 3600).default(5),
  EDGEAI_TURN_TIMEOUT_SECONDS: wholeNumber(1, 86_400).default(300),
  EDGEAI_ROUTER_CONCURRENCY: wholeNumber(1, 100_000).default(1000),
  EDGEAI_INFERENCE_CONCURRENCY: wholeNumber(1, 10_000).optional(),

  EDGEAI_MODE: oneOf('auto', 'ollama', 'local', 'none').default('auto'),
  OLLAMA_URL: listOf(server('OLLAMA_AUTH')).default(['http://127.0.0.1:11434']),
  OLLAMA_AUTH: z
    .string()
    .regex(/^[^:]+:/, 'must be user:password')
    .optional(),
  EDGEAI_MODEL: localModel.default('llama3.2:3b'),
  EDGEAI_VISION_MODEL: localModel.optional(),
  EDGEAI_ALLOWED_MODELS: listOf(localModel).optional(),
  EDGEAI_MODEL_PATH: z.string().optional(),
  EDGEAI_MODEL_URL: httpUrl.optional(),
  EDGEAI_MODEL_THREADS: wholeNumber(1, 1024).optional(),
  EDGEAI_MODEL_IDLE_SECONDS: wholeNumber(1, 604_800).default(1800),
  EDGEAI_CONTEXT_TOKENS: wholeNumber(512, 1_048_576).default(4096),
  EDGEAI_REPLY_TOKENS: wholeNumber(1, 32_768).default(768),
  EDGEAI_HISTORY_MESSAGES: wholeNumber(2, 200).default(6),

  EDGEAI_POOLS: poolsSetting.optional(),
  EDGEAI_POOL_API_KEY: z.string().optional(),
  EDGEAI_NODE_SLOTS: wholeNumber(1, 1024).optional(),
  EDGEAI_SPILL: oneOf('all', 'interactive', 'never').default('all'),
  EDGEAI_SPILL_SECONDS: decimal(0, 86_400).default(2),
  EDGEAI_STARVATION_SECONDS: decimal(0.01, 86_400).default(60),
  EDGEAI_PROMPT_STEP_MS: wholeNumber(0, 600_000).default(1000),
  EDGEAI_BACKLOG: wholeNumber(1, 100_000).default(2000),

  QDRANT_URL: server('QDRANT_API_KEY').optional(),
  QDRANT_API_KEY: z.string().optional(),
  EDGEAI_QDRANT_ALIAS: z
    .string()
    .regex(/^[a-z][a-z\d_]{0,39}$/, 'may hold only lower-case letters, digits and _, at most 40')
    .default('edgeai'),
  EDGEAI_EMBEDDING_MODEL: embeddingModel.default(BUILT_IN_EMBEDDER),
  EDGEAI_EMBEDDING_URL: httpUrl
    .transform(withoutLastSlash)
    .default('https://huggingface.co/Xenova/all-MiniLM-L6-v2/resolve/main'),
  EDGEAI_EMBEDDING_THREADS: wholeNumber(1, 1024).optional(),
  EDGEAI_PASSAGE_TOKENS: wholeNumber(100, 100_000).default(900),
  EDGEAI_PARSE_SECONDS: wholeNumber(1, 3600).default(180),
  EDGEAI_PARSE_MEMORY_MB: wholeNumber(128, 65_536).default(1024),

  WHISPER_URL: server('WHISPER_API_KEY').optional(),
  WHISPER_API_KEY: z.string().optional(),
  WHISPER_MODEL: z.string().default('Systran/faster-whisper-small'),

  EDGEAI_LEARN_IDLE_SECONDS: wholeNumber(0, 86_400).default(120),
  EDGEAI_RECALL_FACTS: wholeNumber(0, 50).default(6),
  EDGEAI_FACT_DAYS: decimal(0.00001, 36_500).default(90),
  EDGEAI_PROMOTE_CONFIDENCE: decimal(0, 1).default(0.9),
  EDGEAI_PROMOTE_RELEVANCE: wholeNumber(1, 1_000_000).default(3),
  EDGEAI_CRON_SECONDS: wholeNumber(1, 604_800).default(3600),
  EDGEAI_CRON_CONVERSATIONS: wholeNumber(1, 1_000_000).default(50),

  EDGEAI_TOOL_STEPS: wholeNumber(0, 20).default(4),
  EDGEAI_TOOL_SECONDS: wholeNumber(1, 3600).default(30),
  EDGEAI_WEATHER: z.stringbool('must be true or false').default(false),
  EDGEAI_WEATHER_URL: httpUrl.transform(withoutLastSlash).default('https://api.open-meteo.com'),
  EDGEAI_MCP_CONFIG: z.string().optional(),

  ...batchSettings,
});

export const settingNames = settingsSchema.keyof().options;
