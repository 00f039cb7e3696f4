import type { Profiles } from '@edgeai/accounts';
import { inZone } from '@edgeai/calendar';
import type { Response, TurnInput } from '@edgeai/conversations';
import type { Documents } from '@edgeai/documents';
import type { Memory } from '@edgeai/memory';
import { findMentions } from '@edgeai/people';
import type { ActionSubtype, QuerySubtype } from '@edgeai/routing';
import type { Chat, Intent, UserId } from '@edgeai/schemas';
import { handleAction } from './actions/handle-action';
import { resumeAction } from './actions/resume-action';
import { handleChitchat } from './chitchat';
import { handleGeneralQuestion } from './general-question';
import { intentOf } from './intent-of';
import { type Memo, memoOf } from './memo';
import { followUpQuery } from './queries/follow-up-query';
import { handleQuery } from './queries/handle-query';
import { requestOf } from './request-of';
import type { Books, Handled, Scene, TokenLimits } from './scene';

function handle(scene: Scene, intent: Intent): Handled | Promise<Handled> {
  switch (intent.type) {
    case 'chitchat':
      return handleChitchat(intent.subtype, scene.message);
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
    private readonly memory: Memory,
    private readonly limits: TokenLimits,
  ) {}

  async classify(userId: UserId, message: string, chat: Chat): Promise<Intent> {
    const request = requestOf(message);
    const mentions = await findMentions(this.books.connections, userId, request);
    return intentOf({ userId, message, request, mentions, chat, history: [], memory: this.memory });
  }

  async respond(input: TurnInput): Promise<Response> {
    const { userId, message } = input;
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
      memory: this.memory,
      now,
      request,
      mentions,
      focus,
      limits: this.limits,
      hasDocuments,
    };

    const resumed = resumeAction(scene, memoOf(last).pending);
    const intent = resumed?.intent ?? followUpQuery(scene) ?? (await intentOf(scene));
    input.onIntent(intent);

    const {
      focus: shifted,
      pending,
      reversal,
      undid,
      facts,
      forgot,
      missed,
      ...handled
    } = await (resumed ? resumed.run() : handle(scene, intent));
    const [named] = mentions.length === 1 && mentions[0]?.connections.length === 1 ? mentions[0].connections : [];
    const memo: Memo = {
      focus: { ...focus, ...(named && { personId: named.id }), ...shifted },
      pending,
      reversal,
      undid,
      facts,
      forgot,
    };
    return { intent, memo, ...handled };
  }
}
