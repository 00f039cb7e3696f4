import { type DestinationStream, type LevelWithSilent, type Logger, pino } from 'pino';
import { describeError } from './describe-error';

export type { Logger };

/** JSON lines on standard error. Log ids, codes and counts, never anything a user or a model wrote. */
export function createLogger(
  service: string,
  level: LevelWithSilent,
  destination: DestinationStream = process.stderr,
): Logger {
  return pino(
    {
      level,
      base: { service, pid: process.pid },
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (name) => ({ level: name }) },
      serializers: { error: describeError },
    },
    destination,
  );
}
