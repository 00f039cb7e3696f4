import type { Profiles } from '@edgeai/accounts';
import { inZone } from '@edgeai/calendar';
import type { Response, TurnInput } from '@edgeai/conversations';
import { findMentions } from '@edgeai/people';
import type { ActionSubtype, QuerySubtype } from '@edgeai/routing';
import type { Intent } from '@edgeai/schemas';
import { answerExactly, type ExactAnswer, toolContext } from '@edgeai/tools';
import { handleAction } from './actions/handle-action';
import { type Resumed, resumeAction } from './actions/resume-action';
import { handleChitchat } from './chitchat';
import { handleGeneralQuestion } from './general-question';
import { GENERAL, intentOf } from './intent-of';
import { type Memo, memoOf } from './memo';
import { followUpQuery } from './queries/follow-up-query';
import { handleQuery } from './queries/handle-query';
import { REQUEST_CHARACTERS, requestOf } from './request-of';
import type { Handled, Limits, Means, Scene, Setting } from './scene';
import { handleSpecialRequest, imagesOf } from './special-request';
import { SURE_ENOUGH } from './sure-enough';
import { useTool, withoutSources } from './tools/use-tool';

function handle(scene: Scene, intent: Intent): Handled | Promise<Handled> {
  switch (intent.type) {
    case 'chitchat':
      return handleChitchat(intent.subtype, scene);
    case 'app_query':
      return handleQuery(scene, intent.subtype as QuerySubtype);
    case 'app_action':
      return handleAction(scene, { ...intent, subtype: intent.subtype as ActionSubtype });
    case 'general':
      return handleGeneralQuestion(scene);
  }
}

async function exactAnswerTo({
  message,
  request,
  profile,
  now,
  toolbox,
}: Setting & Means & Pick<Scene, 'message'>): Promise<ExactAnswer | undefined> {
  return message.length > REQUEST_CHARACTERS
    ? undefined
    : answerExactly(request, { ...toolContext(profile), now }, toolbox);
}

async function handleExactly(scene: Scene, exact: ExactAnswer): Promise<Handled> {
  const used = await useTool(scene, exact, exact.run);
  return { reply: used.result, toolCalls: [withoutSources(used)] };
}

/** The intent of a message, and the work that answers it. */
async function decide(scene: Scene): Promise<Resumed> {
  const images = await imagesOf(scene);
  if (images.length > 0 || scene.options.schema) {
    const found = images.length > 0 ? GENERAL : await intentOf(scene);
    const intent = found.type === 'app_query' || found.type === 'general' ? found : GENERAL;
    return { intent, run: () => handleSpecialRequest(scene, intent, images) };
  }
  const resumed = resumeAction(scene, memoOf(scene.history.at(-1)).pending);
  if (resumed) return resumed;
  const exact = await exactAnswerTo(scene);
  // What we cannot do, a client's own tools may.
  const { tools } = scene.options;
  if (exact && !(tools && exact.name === 'weather')) return { intent: GENERAL, run: () => handleExactly(scene, exact) };
  const found = followUpQuery(scene) ?? (await intentOf(scene));
  const isGuess = scene.isUnattended && found.type === 'app_action' && found.confidence < SURE_ENOUGH;
  const intent = isGuess || (tools && found.subtype === 'other') ? GENERAL : found;
  return { intent, run: () => handle(scene, intent) };
}

/** Answers one message: classifies it, and runs the handler of its intent. */
export class Assistant {
  constructor(
    private readonly profiles: Profiles,
    private readonly means: Means,
    private readonly limits: Limits,
  ) {}

  async classify(input: Pick<TurnInput, 'userId' | 'message' | 'chat'>): Promise<Intent> {
    const setting = await this.settingOf({ ...input, sentAt: new Date().toISOString(), timeZone: undefined });
    const asking = { ...input, ...this.means, ...setting, history: [] };
    return (await exactAnswerTo(asking)) ? GENERAL : intentOf(asking);
  }

  async respond(input: TurnInput): Promise<Response> {
    const setting = await this.settingOf(input);
    const focus = input.history.map(memoOf).findLast((memo) => memo.focus)?.focus ?? {};
    const { intent, run } = await decide({ ...input, ...this.means, ...setting, focus, limits: this.limits });
    input.onIntent(intent);

    const { focus: shifted, pending, reversal, undid, facts, forgot, irreversible, missed, ...handled } = await run();
    const { mentions } = setting;
    const [named] = mentions.length === 1 && mentions[0]?.connections.length === 1 ? mentions[0].connections : [];
    const memo: Memo = {
      focus: { ...focus, ...(named && { personId: named.id }), ...shifted },
      ...{ pending, reversal, undid, facts, forgot, irreversible },
    };
    return { intent, memo, ...handled };
  }

  private async settingOf(input: Pick<TurnInput, 'userId' | 'message' | 'sentAt' | 'timeZone'>): Promise<Setting> {
    const request = requestOf(input.message);
    const [profile, mentions] = await Promise.all([
      this.profiles.get(input.userId),
      findMentions(this.means.connections, input.userId, request),
    ]);
    return { profile, mentions, request, now: inZone(input.sentAt, input.timeZone ?? profile.timeZone) };
  }
}
