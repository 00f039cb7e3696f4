import { ApiError, type Client, resumeTurn, streamTurn, type TurnEvent } from '@edgeai/client';
import { explain } from '../shared/explain';
import { afterEvent, type Turn } from './turn';

/** Tokens can come faster than Markdown is worth parsing. */
const REDRAW_MILLISECONDS = 50;
/** After these the turn may still run, or the server gives its key another try. */
const PASSING = /^(unreachable|unexpected_response|rate_limited|model_unavailable|backend_unavailable|interrupted)$/;

/** `crypto.randomUUID` is missing on plain HTTP, which is how a phone reaches a server at home. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

function afresh({ key, turnId, message, images }: Turn): Turn {
  return { key, turnId, message, images, status: 'pending', text: '' };
}

/** The turns of one conversation that this page has sent or is following. */
export class LiveTurns {
  private turns: readonly Turn[] = [];
  private shown = this.turns;
  private redraw: ReturnType<typeof setTimeout> | undefined;
  private listener: (() => void) | undefined;
  private readonly readers = new Set<AbortController>();

  constructor(
    private readonly api: Client,
    private conversationId: string | undefined,
    private readonly hooks: { onBegun: (conversationId: string) => void; onChange: () => void },
  ) {}

  readonly snapshot = (): readonly Turn[] => this.shown;

  /** Leaving frees the connections, of which a browser has six. The turns go on, and the history lists them. */
  readonly subscribe = (listener: () => void): (() => void) => {
    this.listener = listener;
    return () => {
      this.listener = undefined;
      // React subscribes again at once when it only tests the clean-up.
      queueMicrotask(() => {
        if (!this.listener) for (const reader of this.readers) reader.abort();
      });
    };
  };

  readonly send = (message: string, images?: string[]): void => {
    this.submit({ key: newKey(), message, images, status: 'pending', text: '' });
  };

  /** Repeats the key wherever the first attempt may have arrived, so that nothing is done twice. */
  readonly retry = (turn: Turn): void => {
    const code = turn.error?.code ?? '';
    const isFromHistory = turn.key === turn.turnId;
    if (isFromHistory && code === 'unreachable') this.resume(turn);
    else if (!isFromHistory && (turn.turnId === undefined || PASSING.test(code))) this.submit(afresh(turn));
    else this.send(turn.message, turn.images);
  };

  resume(turn: Turn): void {
    if (this.turns.some(({ key, status }) => key === turn.key && status === 'pending')) return;
    void this.follow(afresh(turn), (reader) => {
      this.readers.add(reader);
      return resumeTurn(this.api, turn.key, { signal: reader.signal });
    });
  }

  private submit(turn: Turn): void {
    void this.follow(turn, async (reader) => {
      const command = { message: turn.message, images: turn.images, conversationId: this.conversationId };
      const stream = await streamTurn(this.api, command, { signal: reader.signal, idempotencyKey: turn.key });
      this.change(turn.key, (sent) => ({ ...sent, turnId: stream.turnId }));
      // Not before now, as leaving the screen must not lose a message that is on its way.
      this.readers.add(reader);
      if (!this.listener) reader.abort();
      else if (this.conversationId === undefined) this.hooks.onBegun(stream.conversationId);
      this.conversationId = stream.conversationId;
      this.hooks.onChange();
      return stream;
    });
  }

  private async follow(
    turn: Turn,
    open: (reader: AbortController) => AsyncIterable<TurnEvent> | Promise<AsyncIterable<TurnEvent>>,
  ): Promise<void> {
    const { key } = turn;
    const reader = new AbortController();
    if (!this.turns.some((each) => each.key === key)) this.turns = [...this.turns, turn];
    this.change(key, () => turn);
    try {
      for await (const event of await open(reader)) {
        this.change(key, (each) => afterEvent(each, event), event.event === 'token');
      }
    } catch (cause) {
      if (reader.signal.aborted) return;
      const error = { code: cause instanceof ApiError ? cause.code : 'internal', message: explain(cause) };
      this.change(key, (each) => ({ ...each, error, status: error.code === 'cancelled' ? 'cancelled' : 'failed' }));
    } finally {
      this.readers.delete(reader);
    }
  }

  private change(key: string, update: (turn: Turn) => Turn, canWait = false): void {
    this.turns = this.turns.map((turn) => (turn.key === key ? update(turn) : turn));
    if (canWait) this.redraw ??= setTimeout(() => this.publish(), REDRAW_MILLISECONDS);
    else this.publish();
  }

  private publish(): void {
    clearTimeout(this.redraw);
    this.redraw = undefined;
    this.shown = this.turns;
    this.listener?.();
  }
}
