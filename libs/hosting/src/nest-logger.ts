import type { Logger } from '@edgeai/telemetry';
import type { LoggerService } from '@nestjs/common';

/** Sends Nest's own messages to our log. Its start-up chatter is debug output. */
export function nestLogger(logger: Logger): LoggerService {
  const at = (level: 'debug' | 'warn' | 'error') => (message: unknown) =>
    typeof message === 'string' ? logger[level](message) : logger[level]({ error: message }, 'Nest reported a fault');
  return { log: at('debug'), warn: at('warn'), error: at('error'), fatal: at('error') };
}
