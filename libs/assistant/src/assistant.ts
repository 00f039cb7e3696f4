import type { Profiles } from '@edgeai/accounts';
import { inZone } from '@edgeai/calendar';
import type { Response, TurnInput } from '@edgeai/conversations';
import { classify } from '@edgeai/routing';
import type { Intent } from '@edgeai/schemas';
import { handleAction, resumeAction } from './actions/handle-action';
import { handleChitchat } from './chitchat';
import { answerWithModel } from './prompt/answer-with-model';
import { handleQuery } from './queries/handle-query';
import type { Books, Handled, Scene, TokenLimits } from './scene';

function handle(scene: Scene, intent: Intent): Handled | Promise<Handled> {
  switch (intent.type) {
    case 'chitchat':
      return handleChitchat(intent.subtype);
    case 'app_query':
      return handleQuery(scene, intent.subtype);
    case 'app_action':
      return handleAction(scene, intent);
    case 'general':
      return answerWithModel(scene);
  }
}

/** Answers one message: classifies it, and runs the handler of its intent. */
export class Assistant {
  constructor(
    private readonly profiles: Profiles,
    private readonly books: Books,
    private readonly limits: TokenLimits,
  ) {}

  async respond(input: TurnInput): Promise<Response> {
    const profile = await this.profiles.get(input.userId);
    const now = inZone(input.sentAt, input.timeZone ?? profile.timeZone).setLocale('en-GB');
    const scene: Scene = { ...input, ...this.books, profile, now, limits: this.limits };

    const resumed = resumeAction(scene);
    const previous = input.history.at(-1)?.intent.type;
    const intent = resumed?.intent ?? (await classify(input.message, { chat: input.chat, previous }));
    input.onIntent(intent);
    return { intent, ...(await (resumed ? resumed.run() : handle(scene, intent))) };
  }
}
