import type { Profiles } from '@edgeai/accounts';
import { inZone } from '@edgeai/calendar';
import type { Response, TurnInput } from '@edgeai/conversations';
import type { Documents } from '@edgeai/documents';
import { findMentions } from '@edgeai/people';
import { type ActionSubtype, classify, type QuerySubtype } from '@edgeai/routing';
import type { Chat, Intent, UserId } from '@edgeai/schemas';
import { handleAction } from './actions/handle-action';
import { resumeAction } from './actions/resume-action';
import { handleChitchat } from './chitchat';
import { handleGeneralQuestion } from './general-question';
import { type Memo, memoOf } from './memo';
import { followUpQuery } from './queries/follow-up-query';
import { handleQuery } from './queries/handle-query';
import { requestOf } from './request-of';
import type { Books, Handled, Scene, TokenLimits } from './scene';

function handle(scene: Scene, intent: Intent): Handled | Promise<Handled> {
  switch (intent.type) {
    case 'chitchat':
      return handleChitchat(intent.subtype);
    case 'app_query':
      return handleQuery(scene, intent.subtype as QuerySubtype);
    case 'app_action':
      return handleAction(scene, { ...intent, subtype: intent.subtype as ActionSubtype });
    case 'general':
      return handleGeneralQuestion(scene);
  }
}

/** Answers one message: classifies it, and runs the handler of its intent. */
export class Assistant {
  constructor(
    private readonly profiles: Profiles,
    private readonly books: Books,
    private readonly documents: Pick<Documents, 'hasAny'>,
    private readonly limits: TokenLimits,
  ) {}

  async classify(userId: UserId, message: string, chat: Chat): Promise<Intent> {
    const mentions = await findMentions(this.books.connections, userId, requestOf(message));
    return classify(message, { chat, names: mentions.map(({ name }) => name) });
  }

  async respond(input: TurnInput): Promise<Response> {
    const { userId, message, chat } = input;
    const request = requestOf(message);
    const [profile, mentions] = await Promise.all([
      this.profiles.get(userId),
      findMentions(this.books.connections, userId, request),
    ]);
    const last = input.history.at(-1);
    const focus = input.history.map(memoOf).findLast((memo) => memo.focus)?.focus ?? {};
    const now = inZone(input.sentAt, input.timeZone ?? profile.timeZone);
    const hasDocuments = (): Promise<boolean> => this.documents.hasAny(userId);
    const scene: Scene = {
      ...input,
      ...this.books,
      profile,
      now,
      request,
      mentions,
      focus,
      limits: this.limits,
      hasDocuments,
    };

    const resumed = resumeAction(scene, memoOf(last).pending);
    const intent =
      resumed?.intent ??
      followUpQuery(scene) ??
      (await classify(message, { chat, previous: last?.intent.type, names: mentions.map(({ name }) => name) }));
    input.onIntent(intent);

    const {
      focus: shifted,
      pending,
      reversal,
      undid,
      missed,
      ...handled
    } = await (resumed ? resumed.run() : handle(scene, intent));
    const [named] = mentions.length === 1 && mentions[0]?.connections.length === 1 ? mentions[0].connections : [];
    const memo: Memo = {
      focus: { ...focus, ...(named && { personId: named.id }), ...shifted },
      pending,
      reversal,
      undid,
    };
    return { intent, memo, ...handled };
  }
}
