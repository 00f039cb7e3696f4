import { failureOf } from '@edgeai/errors';
import type { ChatResult } from '@edgeai/schemas';
import { finishedResponse, messageItem, type ModelResponse, type OutputItem, textPart } from './response';

export interface ResponseEvent {
  type: string;
  sequence_number: number;
}

/** The events of one streamed response, in the order that the SDK's helpers insist on. */
export class ResponseEvents {
  private sequence = 0;
  private hasMessage = false;

  constructor(
    private readonly opened: ModelResponse,
    private readonly send: (event: ResponseEvent) => void,
  ) {}

  text(delta: string): void {
    this.emit('output_text.delta', { ...this.openMessage(), delta, logprobs: [] });
  }

  finish(result: ChatResult): void {
    const response = finishedResponse(this.opened, result, this.hasMessage);
    for (const [index, item] of response.output.entries()) {
      this.fill(item, index);
      this.emit('output_item.done', { output_index: index, item });
    }
    this.emit(response.status, { response });
  }

  /** Does nothing before the first event, when the failure can still be a status. */
  fail(error: unknown): void {
    if (this.sequence > 0)
      this.emit('failed', { response: { ...this.opened, status: 'failed', error: failureOf(error) } });
  }

  private fill(item: OutputItem, index: number): void {
    if (item.type === 'message') {
      const place = this.openMessage();
      const [part = textPart('')] = item.content;
      this.emit('output_text.done', { ...place, text: part.text, logprobs: [] });
      this.emit('content_part.done', { ...place, part });
      return;
    }
    const place = { item_id: item.id, output_index: index };
    this.emit('output_item.added', { output_index: index, item: { ...item, status: 'in_progress', arguments: '' } });
    this.emit('function_call_arguments.delta', { ...place, delta: item.arguments });
    this.emit('function_call_arguments.done', { ...place, name: item.name, arguments: item.arguments });
  }

  private openMessage(): object {
    const item = messageItem(this.opened);
    const place = { item_id: item.id, output_index: 0, content_index: 0 };
    if (!this.hasMessage) {
      this.hasMessage = true;
      this.emit('output_item.added', { output_index: 0, item });
      this.emit('content_part.added', { ...place, part: textPart('') });
    }
    return place;
  }

  private emit(name: string, members: object): void {
    if (this.sequence === 0 && name !== 'created') {
      this.emit('created', { response: this.opened });
      this.emit('in_progress', { response: this.opened });
    }
    this.send({ type: `response.${name}`, sequence_number: this.sequence++, ...members });
  }
}
