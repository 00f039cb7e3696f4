import type { Call } from '../call';
import type { ModelRouter } from '../models/model-router';
import { finishedResponse, type ModelResponse, openedResponse } from './response';
import { chatRequestOf, type ResponseBody } from './response-body';
import { type ResponseEvent, ResponseEvents } from './response-events';

export class Responses {
  constructor(private readonly models: ModelRouter) {}

  async create(body: ResponseBody, call: Call): Promise<ModelResponse> {
    const opened = openedResponse(body);
    return finishedResponse(opened, await this.models.chat(chatRequestOf(body), call));
  }

  /** Sends nothing until the model has begun, so that an early failure can still be told as a status. */
  async stream(body: ResponseBody, call: Call, send: (event: ResponseEvent) => void): Promise<void> {
    const events = new ResponseEvents(openedResponse(body), send);
    try {
      events.finish(await this.models.chat(chatRequestOf(body), call, (text) => events.text(text)));
    } catch (error) {
      events.fail(error);
      throw error;
    }
  }
}
