import type { Settings } from '@edgeai/config';
import { DomainError } from '@edgeai/errors';
import { promptTooLong } from '@edgeai/models';
import type { Chat, ChatRequest, ChatResult, Embedded } from '@edgeai/schemas';
import { converse } from '@edgeai/tool-calls';
import type { NodeOffers } from '../nodes/node-offers';
import type { CallContext, Dispatcher, Slot } from './dispatcher';
import { lengthOf } from './prompt-prefix';
import { StepwiseReader } from './stepwise-reader';

/** No real text averages this many, so a longer prompt is refused before a tokenizer spends minutes on it. */
const MAX_CHARACTERS_A_TOKEN = 64;
const NO_VISION =
  'This model cannot see images. Name one that can, or set EDGEAI_VISION_MODEL to an Ollama model such as gemma3:4b.';

export interface ChatContext extends CallContext {
  send: (text: string) => void;
  /** Takes back the text sent so far. False if the caller cannot. */
  reset: () => boolean;
}

function hasImages({ messages }: ChatRequest): boolean {
  return messages.some(({ images }) => images?.length);
}

/** Chats and embeddings on the pool. */
export class ModelCalls {
  private readonly reader: StepwiseReader;

  constructor(
    private readonly dispatcher: Dispatcher,
    private readonly offers: NodeOffers,
    private readonly settings: Settings,
  ) {
    this.reader = new StepwiseReader(settings.EDGEAI_PROMPT_STEP_MS);
  }

  async chat(given: ChatRequest, context: ChatContext): Promise<ChatResult> {
    const { EDGEAI_CONTEXT_TOKENS: window, EDGEAI_VISION_MODEL: visionModel } = this.settings;
    const characters = lengthOf(given.messages) + JSON.stringify(given.tools ?? []).length;
    if (characters > window * MAX_CHARACTERS_A_TOKEN) throw promptTooLong(window);
    const model = this.offers.otherModel(given.model ?? (hasImages(given) ? visionModel : undefined));
    const request = { ...given, model };
    const work = { model, characters };
    if (context.priority !== 'interactive') {
      return this.dispatcher.run({ ...work, attempt: (slot) => this.chatUnseen(request, slot, context) }, context);
    }
    let hasSent = false;
    const send = (text: string): void => {
      hasSent = true;
      context.send(text);
    };
    const undo = (): boolean => {
      if (hasSent && !context.reset()) return false;
      hasSent = false;
      return true;
    };
    return this.dispatcher.run({ ...work, undo, attempt: (slot) => this.chatOn(request, slot, send) }, context);
  }

  embed(model: string, texts: string[], context: CallContext): Promise<Embedded> {
    const attempt = async ({ node: { backend }, signal }: Slot): Promise<Embedded> => {
      if (!backend.embed || !(await backend.capabilities(model, signal)).includes('embedding')) {
        throw new DomainError('invalid_request', 'That is not an embedding model.');
      }
      return backend.embed(model, texts, signal);
    };
    const characters = texts.reduce((longest, { length }) => Math.max(longest, length), 0);
    return this.dispatcher.run({ model: this.offers.otherModel(model), characters, attempt }, context);
  }

  /** The text of a call that can be pre-empted is held until it is whole, so that its caller sees no false start. */
  private async chatUnseen(request: ChatRequest, slot: Slot, { send }: ChatContext): Promise<ChatResult> {
    // Sending is what finds out that a caller has died while the call waited.
    send('');
    let held = '';
    const result = await this.chatOn(request, slot, (text) => (held += text), this.reader);
    send(held);
    return result;
  }

  private async chatOn(
    request: ChatRequest,
    slot: Slot,
    onText: (text: string) => void,
    reader?: StepwiseReader,
  ): Promise<ChatResult> {
    const {
      node: { backend },
      signal,
      setPhase,
    } = slot;
    const hasTools =
      request.tools?.length || request.messages.some(({ role, toolCalls }) => role === 'tool' || toolCalls);
    const isPlain = !hasImages(request) && !hasTools && request.model === undefined;
    const can = isPlain ? ['completion'] : await backend.capabilities(request.model ?? backend.name, signal);
    if (!can.includes('completion')) throw new DomainError('invalid_request', 'That model cannot chat.');
    // Ollama does not check this: some of its engines drop the images and answer anyway.
    if (hasImages(request) && !can.includes('vision')) throw new DomainError('vision_unavailable', NO_VISION);

    const chat: Chat = async (step, onChunk) => {
      setPhase('reading');
      await reader?.readAhead(step, slot);
      const onToken = (text: string): void => {
        setPhase('generating');
        onChunk?.(text);
      };
      return backend.chat(step, { signal, onText: onToken });
    };
    return converse({ chat, nativeTools: can.includes('tools') }, request, onText);
  }
}
