import { type ContextOf, HandlesJob, type PayloadOf, type ResultOf } from '@edgeai/messaging';
import { Pool } from '@edgeai/pool';
import { Transcriber } from '@edgeai/voice';
import { Controller } from '@nestjs/common';
import { ChatObserver } from './chat-observer';

@Controller()
export class InferenceController {
  constructor(
    private readonly pool: Pool,
    private readonly transcriber: Transcriber,
    private readonly observer: ChatObserver,
  ) {}

  @HandlesJob('model.chat')
  chat(request: PayloadOf<'model.chat'>, context: ContextOf<'model.chat'>): ResultOf<'model.chat'> {
    return this.observer.observe(context, (observed) => this.pool.chat(request, observed));
  }

  @HandlesJob('model.embed')
  embed({ model, texts }: PayloadOf<'model.embed'>, context: ContextOf<'model.embed'>): ResultOf<'model.embed'> {
    return this.pool.embed(model, texts, context);
  }

  @HandlesJob('model.list')
  list(): ResultOf<'model.list'> {
    return this.pool.control.served();
  }

  @HandlesJob('voice.transcribe')
  transcribe(
    { id }: PayloadOf<'voice.transcribe'>,
    { caller, signal }: ContextOf<'voice.transcribe'>,
  ): ResultOf<'voice.transcribe'> {
    return this.transcriber.run(caller.userId, id, signal);
  }

  @HandlesJob('model.start')
  start(_payload: PayloadOf<'model.start'>, { signal, send }: ContextOf<'model.start'>): ResultOf<'model.start'> {
    return this.pool.control.start(send, signal);
  }

  @HandlesJob('model.stop')
  stop(_payload: PayloadOf<'model.stop'>, { signal }: ContextOf<'model.stop'>): ResultOf<'model.stop'> {
    return this.pool.control.stop(signal);
  }

  @HandlesJob('model.status')
  status(): ResultOf<'model.status'> {
    return this.pool.control.status();
  }
}
