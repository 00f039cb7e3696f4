import type { Exchange } from '@edgeai/conversations';
import { DomainError, hasCode } from '@edgeai/errors';
import { type Chat, type ChatRequest, estimateTokens } from '@edgeai/schemas';
import { readMemoryCommand } from '@edgeai/statements';
import type { Tool } from '@edgeai/tools';
import { memoOf } from '../memo';
import type { Recollection } from '../memory/recollect';
import type { Handled, Scene } from '../scene';
import { askToRun } from '../tools/confirmed-calls';
import { type Looped, toolLoop } from '../tools/tool-loop';
import { withoutSources } from '../tools/use-tool';
import { buildPrompt } from './build-prompt';
import { contextOf, type Material } from './context-of';
import { shapedAnswer } from './shaped-answer';

/** Of the prompt's room, what is kept free for the results of tools. */
const SHARE_FOR_RESULTS = 0.35;
/** What common vision models spend on one image, roughly. */
const IMAGE_TOKENS = 600;

/** Any exchange up to a "forget" may name what was forgotten. */
function remembered(history: readonly Exchange[]): Exchange[] {
  // An exchange that a client brought along has no marks, only its words.
  const forgets = (each: Exchange): boolean =>
    each.turnId === undefined
      ? readMemoryCommand(each.message)?.type.startsWith('forget') === true
      : memoOf(each).forgot === true;
  return history.slice(history.findLastIndex((each) => each.isForgotten === true || forgets(each)) + 1);
}

async function noteUse(scene: Scene, { facts, conversations }: Recollection): Promise<Handled['recalled']> {
  if (facts.length + conversations.length === 0) return undefined;
  await scene.memory.recall.use(scene.userId, facts);
  return { facts: facts.map(({ id }) => id), conversations: conversations.map(({ id }) => id) };
}

async function converse(scene: Scene, first: ChatRequest, tools: readonly Tool[], room: number): Promise<Handled> {
  const { schema } = scene.options;
  let streamed = '';
  const onText = (text: string): void => {
    if (schema) return;
    streamed += text;
    scene.onText(text);
  };
  const chat: Chat = (step, onChunk) => {
    const earlierRounds = streamed;
    return scene.chat(step, onChunk, () => (streamed = earlierRounds));
  };
  const { tools: clientTools, parallelToolCalls } = scene.options;
  const own = clientTools && (await chat({ ...first, tools: clientTools, parallelToolCalls }, onText));
  if (own?.toolCalls) return { reply: own.text, clientCalls: own.toolCalls };
  const looped: Looped | undefined = own && { request: first, used: [], answer: own };
  const { request, used, answer, held } = looped ?? (await toolLoop({ ...scene, chat }, first, tools, room, onText));
  const shown = used.length > 0 && {
    toolCalls: used.map(withoutSources),
    sources: used.flatMap(({ sources }) => sources),
  };
  if (held) {
    const asking = askToRun(scene, held);
    return { ...shown, ...asking, reply: `${streamed}${/\S$/.test(streamed) ? '\n\n' : ''}${asking.reply}` };
  }
  if (schema) return { ...shown, ...(await shapedAnswer(scene, request, schema)) };

  const { text, finishReason } = answer ?? (await chat(request, onText));
  // What the model said before a call stays part of the reply, as clients have shown it.
  const reply = used.length > 0 && streamed.endsWith(text) ? streamed : text;
  const results = used.filter(({ status }) => status === 'done').map(({ result }) => result);
  if (text.trim() !== '') return { ...shown, reply, finishReason };
  if (results.length > 0) return { ...shown, reply: reply + results.join('\n') };
  throw new DomainError('model_failed', 'The model gave an empty answer. Try again.');
}

/** A streamed answer from the model, with the conversation so far and whatever is known that bears on the message. */
export async function answerWithModel(scene: Scene, material: Material = {}): Promise<Handled> {
  const { recollection, tools = [], images = [] } = material;
  const { instructions, sampling, schema, earlier, tools: clientTools } = scene.options;
  const { contextTokens, replyTokens } = scene.limits;
  const maxTokens = Math.min(sampling?.maxTokens ?? replyTokens, Math.max(replyTokens, Math.floor(contextTokens / 2)));
  const room = tools.length > 0 ? (contextTokens - maxTokens) * SHARE_FOR_RESULTS : 0;
  const reserved = room + images.length * IMAGE_TOKENS + estimateTokens(JSON.stringify([tools, clientTools, schema]));
  const persona = [scene.profile.persona, instructions].filter(Boolean).join('\n') || null;
  const parts = { persona, context: contextOf(scene, material), message: scene.message, images };
  // An OpenAI client is told that its chat is too long, rather than get an answer that lacks the last exchange.
  const required = earlier ? 1 : 0;
  const ask = (history: Exchange[]): Promise<Handled> => {
    const messages = buildPrompt({ ...parts, history, required }, contextTokens - maxTokens - reserved);
    return converse(scene, { temperature: 0.3, ...sampling, messages, maxTokens }, tools, room);
  };
  const history = remembered(scene.history);
  const answer = await ask(history).catch((error: unknown) => {
    // The budget rests on an estimate, and the model has the last word.
    if (hasCode(error, 'context_length_exceeded') && history.length > required)
      return ask(history.slice(history.length - required));
    throw error;
  });
  return { ...answer, recalled: recollection && (await noteUse(scene, recollection)) };
}
