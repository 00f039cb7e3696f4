import { isDeepStrictEqual } from 'node:util';
import { DomainError } from '@edgeai/errors';
import type { Chat, ChatRequest, ChatResult, ToolCall } from '@edgeai/schemas';
import { checkedCall } from '../arguments/checked-call';
import { isObject, looseJson } from '../json';
import { grammarSchema } from '../schema/grammar-schema';
import type { PlainSchema } from '../schema/plain-schema';
import { balancedLength } from '../text/balanced-length';
import { type Tool, toolNamed } from '../tool';
import { toolPrompt } from './tool-prompt';

const MAX_PARALLEL_CALLS = 8;
const ARGUMENT_TOKENS = 768;
/** Room for the braces, the key and the white space that a grammar allows around a name. */
const CHOICE_TOKENS = 32;
/** A retry after the token limit gets this share of the room, which even one token a character cannot overrun. */
const TIGHT_SHARE = 0.25;

export const isSameCall = (one: ToolCall, other: ToolCall): boolean =>
  one.name === other.name && isDeepStrictEqual(one.arguments, other.arguments);

/** Gets calls from any model, by grammar: first which tool, then its arguments. */
export class ConstrainedCalls {
  private wasCut = false;

  constructor(
    private readonly chat: Chat,
    private readonly request: ChatRequest,
    private readonly tools: readonly Tool[],
  ) {}

  /** None when the model would rather answer, which it may unless `forced`. Each call has had its retry. */
  async calls(forced: boolean): Promise<ToolCall[]> {
    const calls: ToolCall[] = [];
    for (const tool of await this.choose(forced)) {
      const made = calls.filter(({ name }) => name === tool.name).map((call) => JSON.stringify(call.arguments));
      const note = made.length > 0 ? `Already called with ${made.join(' and ')}. This is the next call. ` : '';
      const first = await this.fill(tool, note);
      const call = first.fault === undefined ? first : await this.retry(first);
      if (calls.some((other) => isSameCall(call, other))) break;
      calls.push(call);
    }
    return calls;
  }

  async retry(call: ToolCall): Promise<ToolCall> {
    const tool = toolNamed(call.name, this.tools);
    if (tool) {
      const note = this.wasCut ? '' : `The arguments ${JSON.stringify(call.arguments)} were refused. `;
      return this.fill(tool, `${note}${call.fault ?? ''}. `, this.wasCut ? TIGHT_SHARE : 1);
    }
    const [chosen] = await this.choose(true);
    return chosen ? this.fill(chosen, '') : call;
  }

  private async choose(forced: boolean): Promise<Tool[]> {
    const { tools, request } = this;
    const several = request.parallelToolCalls === true && typeof request.toolChoice !== 'object';
    if (forced && !several && tools.length === 1) return [...tools];
    const names = tools.map(({ name }) => name);
    let none = 'none';
    while (names.includes(none)) none += '_';

    const one: PlainSchema = { type: 'string', enum: forced || several ? names : [...names, none] };
    const many: PlainSchema = { type: 'array', items: one, minItems: forced ? 1 : 0, maxItems: MAX_PARALLEL_CALLS };
    const key = several ? 'tools' : 'tool';
    const question = several
      ? 'Which tools should be called next? Answer as {"tools": [names]}, with a name for each call.'
      : 'Which tool should be called next? Answer as {"tool": name}.';
    const otherwise = ` Give ${several ? '[]' : `"${none}"`} if no tool is needed, or if the results above are enough.`;
    const longest = Math.max(...names.map((name) => Buffer.byteLength(name)));
    const { text } = await this.step(
      forced ? question : question + otherwise,
      { type: 'object', properties: { [key]: several ? many : one }, required: [key], additionalProperties: false },
      (CHOICE_TOKENS + longest) * (several ? MAX_PARALLEL_CALLS : 1),
    );
    const answer = looseJson(text);
    const chosen = [isObject(answer) ? answer[key] : []]
      .flat()
      .flatMap((name) => tools.find((tool) => tool.name === name) ?? []);
    if (forced && chosen.length === 0) throw new DomainError('model_failed', 'The model did not choose a tool.');
    return chosen;
  }

  private async fill({ name, parameters }: Tool, note: string, share = 1): Promise<ToolCall> {
    if (isDeepStrictEqual(parameters.properties, {})) return checkedCall({ name, arguments: {} }, this.tools);
    const tokens = this.request.maxTokens ?? ARGUMENT_TOKENS;
    const { text, finishReason } = await this.step(
      `${note}Give the arguments for ${name} as JSON, with the values from the request.`,
      grammarSchema(parameters, Math.min(tokens, share < 1 ? ARGUMENT_TOKENS : tokens) * share),
      tokens,
    );
    // The limit can fall between the last brace and the end of the turn.
    this.wasCut = finishReason === 'length' && balancedLength(text) === undefined;
    return checkedCall({ name, arguments: text, cut: this.wasCut }, this.tools);
  }

  /** Stop sequences and penalties are meant for prose, and would break or bend JSON. */
  private step(instruction: string, jsonSchema: PlainSchema, maxTokens: number): Promise<ChatResult> {
    const { model, messages, temperature = 0, topP, seed } = this.request;
    const prompt = toolPrompt(messages, this.tools, instruction);
    return this.chat({ model, messages: prompt, temperature, topP, seed, jsonSchema, maxTokens });
  }
}
