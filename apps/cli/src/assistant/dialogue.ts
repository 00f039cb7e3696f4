import { type Client, type Schemas, streamTurn } from '@edgeai/client';
import { DomainError } from '@edgeai/errors';
import { timeZoneSchema } from '@edgeai/schemas';
import { connect } from '../connect';
import { isRefusal } from '../is-refusal';
import type { ServerOptions } from '../server-options';
import { AnswerView } from './answer-view';

export interface DialogueOptions extends ServerOptions {
  continue?: true;
  conversation?: string;
  timeZone?: string;
}

/** UTC is what a user has who never chose a zone, and at a terminal "noon" then means the machine's. */
async function timeZoneFor(client: Client): Promise<string | undefined> {
  const { data: profile } = await client.GET('/api/me');
  if (profile.timeZone !== 'UTC') return undefined;
  return timeZoneSchema.safeParse(Intl.DateTimeFormat().resolvedOptions().timeZone).data;
}

async function earlierConversation(
  client: Client,
  options: DialogueOptions,
): Promise<Schemas['Conversation'] | undefined> {
  const query = { limit: 1 };
  if (options.conversation !== undefined) {
    const path = { conversationId: options.conversation };
    return (await client.GET('/api/chat-history/{conversationId}', { params: { path, query } })).data;
  }
  if (!options.continue) return undefined;
  const [latest] = (await client.GET('/api/chat-history', { params: { query } })).data.items;
  if (!latest) throw new DomainError('not_found', 'There is no conversation to continue.');
  return latest;
}

/** One conversation, whose answers are printed. */
export class Dialogue {
  conversationId: string | undefined;
  /** What the assistant's last reply waits for. */
  awaiting: 'needs_confirmation' | 'needs_input' | undefined;

  private constructor(
    private readonly client: Client,
    private readonly asJson: boolean,
    private readonly timeZone: string | undefined,
    readonly earlier: Schemas['Conversation'] | undefined,
  ) {
    this.conversationId = earlier?.id;
  }

  static async open(options: DialogueOptions): Promise<Dialogue> {
    const client = await connect(options);
    const [timeZone, earlier] = await Promise.all([
      options.timeZone ?? timeZoneFor(client),
      earlierConversation(client, options),
    ]);
    return new Dialogue(client, options.json, timeZone, earlier);
  }

  beginAnew(): void {
    this.conversationId = this.awaiting = undefined;
  }

  /** `stop` ends the generation itself and is then thrown. A turn that has begun to change data finishes. */
  async say(message: string, images: string[], stop: AbortSignal): Promise<void> {
    const { client, conversationId, timeZone } = this;
    const reading = new AbortController();
    const command = { message, conversationId, timeZone, ...(images.length > 0 && { images }) };
    stop.throwIfAborted();
    const turn = await streamTurn(client, command, { signal: reading.signal });
    [this.conversationId, this.awaiting] = [turn.conversationId, undefined];
    const cancel = (): void => {
      const params = { path: { id: turn.turnId } };
      client.DELETE('/api/edgeai/turns/{id}', { params }).catch((error: unknown) => reading.abort(error));
    };
    if (stop.aborted) cancel();
    stop.addEventListener('abort', cancel);
    const view = new AnswerView(this.asJson);
    try {
      for await (const event of turn) {
        view.show(event);
        if (event.event === 'done' && event.data.action?.status !== 'done') this.awaiting = event.data.action?.status;
      }
    } catch (error) {
      if (!stop.aborted || !isRefusal(error, 'cancelled')) throw error;
      view.keepPartial();
      stop.throwIfAborted();
    } finally {
      stop.removeEventListener('abort', cancel);
      view.endLine();
    }
  }
}
