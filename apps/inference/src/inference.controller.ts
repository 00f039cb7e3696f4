import { type ContextOf, HandlesJob, type PayloadOf, type ResultOf } from '@edgeai/messaging';
import { ModelHost } from '@edgeai/models';
import { Transcriber } from '@edgeai/voice';
import { Controller } from '@nestjs/common';

@Controller()
export class InferenceController {
  constructor(
    private readonly model: ModelHost,
    private readonly transcriber: Transcriber,
  ) {}

  @HandlesJob('model.chat')
  chat(request: PayloadOf<'model.chat'>, { signal, send }: ContextOf<'model.chat'>): ResultOf<'model.chat'> {
    return this.model.chat(request, { signal, onText: send });
  }

  @HandlesJob('model.embed')
  embed({ model, texts }: PayloadOf<'model.embed'>, { signal }: ContextOf<'model.embed'>): ResultOf<'model.embed'> {
    return this.model.embed(model, texts, signal);
  }

  @HandlesJob('model.list')
  list(): ResultOf<'model.list'> {
    return this.model.served();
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
    return this.model.start(send, signal);
  }

  @HandlesJob('model.stop')
  stop(_payload: PayloadOf<'model.stop'>, { signal }: ContextOf<'model.stop'>): ResultOf<'model.stop'> {
    return this.model.stop(signal);
  }

  @HandlesJob('model.status')
  status(): ResultOf<'model.status'> {
    return this.model.status();
  }
}
