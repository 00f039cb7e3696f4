import { DomainError } from '@edgeai/errors';
import type { Section } from '@edgeai/schemas';
import { Subprocess, SubprocessEnded } from '@edgeai/subprocess';
import type { DocumentFile, Extracted } from './document-file';
import { faults } from './faults';
import { type Batch, type Outcome, STRAY_FAILURE } from './process/protocol';
import { Turns } from './process/turns';

export interface ExtractorOptions {
  /** The built extractor-process.js. */
  entry: URL | string;
  /** For one file, from when a process takes it up. */
  timeLimitMs: number;
  /** Resident memory of each of the two processes. */
  memoryLimitMb: number;
}

type Parser = Subprocess<DocumentFile, Outcome, Batch>;

/** About what a second process takes to start, so a shorter wait would gain nothing. */
const PATIENCE_MS = 300;
const IDLE_MS = { first: 300_000, second: 30_000 };
const GROWN_MB = 256;
/** The watchdog and the kernel kill, and V8 aborts or traps when its heap is full. */
const OUT_OF_MEMORY = ['SIGKILL', 'SIGABRT', 'SIGTRAP', 'code 134'];

/** Turns files into sections of text, in child processes that a hostile file can end without harm. */
export class Extractor {
  private readonly parsers: [Parser, Parser];
  private readonly turns: Turns<Parser>;

  constructor(private readonly options: ExtractorOptions) {
    const { entry, timeLimitMs, memoryLimitMb } = options;
    const parser = (idleMs: number): Parser =>
      new Subprocess({
        entry,
        parameters: [String(memoryLimitMb)],
        // V8 sizes its heap by the machine, and would let garbage pile up until the watchdog strikes.
        nodeOptions: [
          `--max-old-space-size=${Math.ceil(memoryLimitMb * 0.7)}`,
          '--disallow-code-generation-from-strings',
        ],
        background: true,
        timeLimitMs,
        idleMs,
      });
    this.parsers = [parser(IDLE_MS.first), parser(IDLE_MS.second)];
    this.turns = new Turns(...this.parsers, PATIENCE_MS);
  }

  /** A file can fail after some of its sections have arrived. If `onSections` throws, that ends the extraction. */
  async extract(
    { bytes, fileName, mediaType, encoding }: DocumentFile,
    onSections: (sections: Section[], fractionDone: number) => void,
    signal?: AbortSignal,
  ): Promise<Extracted> {
    const parser = await this.turns.take(signal);
    const stop = new AbortController();
    const forward = (): void => stop.abort(signal?.reason);
    const onPart = ({ sections, fractionDone }: Batch): void => {
      try {
        if (!stop.signal.aborted) onSections(sections, fractionDone);
      } catch (error) {
        stop.abort(error);
      }
    };
    signal?.addEventListener('abort', forward);
    try {
      signal?.throwIfAborted();
      const outcome = await parser.call({ bytes, fileName, mediaType, encoding }, { signal: stop.signal, onPart });
      if (outcome.residentMb > Math.min(GROWN_MB, this.options.memoryLimitMb * 0.6)) parser.recycle();
      if ('failure' in outcome) throw new DomainError(outcome.failure.code, outcome.failure.message);
      return outcome.extracted;
    } catch (error) {
      throw this.explained(error);
    } finally {
      signal?.removeEventListener('abort', forward);
      this.turns.giveBack(parser);
    }
  }

  close(): void {
    for (const parser of this.parsers) parser.close();
  }

  /** Any other ending, such as a missing program, is no fault of the file. */
  private explained(error: unknown): unknown {
    if (!(error instanceof SubprocessEnded)) return error;
    if (error.timedOut) return faults.timeLimit(this.options.timeLimitMs);
    if (error.ending === `code ${STRAY_FAILURE}`) return faults.corrupt('file');
    return OUT_OF_MEMORY.includes(error.ending) ? faults.memoryLimit(this.options.memoryLimitMb) : error;
  }
}
