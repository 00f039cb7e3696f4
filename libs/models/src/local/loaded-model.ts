import { randomInt } from 'node:crypto';
import type { ChatMessage, ChatRequest, ChatResult } from '@edgeai/schemas';
import type { Logger } from '@edgeai/telemetry';
import { type ChatHistoryItem, getLlama, type Llama, LlamaChat, LlamaLogLevel } from 'node-llama-cpp';
import { type Generation, type LoadOptions, promptTooLong } from '../model-backend';
import { gbnf } from './gbnf';

/** Kept free at the end of the window, so that the library never shifts the start of the prompt out of it. */
const SPARE_TOKENS = 8;
/** As on Ollama. The library's own default is 0. */
const DEFAULT_TEMPERATURE = 0.8;

function historyItem({ role, content }: ChatMessage): ChatHistoryItem {
  if (role === 'assistant') return { type: 'model', response: [content] };
  return { type: role === 'system' ? 'system' : 'user', text: content };
}

/** A GGUF model in this process's memory. It serves one call at a time. */
export class LoadedModel {
  private constructor(
    private readonly llama: Llama,
    private readonly session: LlamaChat,
  ) {}

  static async load(path: string, options: LoadOptions, logger: Logger, signal: AbortSignal): Promise<LoadedModel> {
    const llama = await getLlama({
      build: 'never',
      maxThreads: options.threads,
      logLevel: LlamaLogLevel.error,
      logger: (_level, message) => logger.warn(`llama.cpp: ${message.trim()}`),
    });
    try {
      const model = await llama.loadModel({ modelPath: path, loadSignal: signal });
      const contextSize = Math.min(options.contextTokens, model.trainContextSize);
      const context = await model.createContext({ contextSize, threads: options.threads, createSignal: signal });
      return new LoadedModel(llama, new LlamaChat({ contextSequence: context.getSequence() }));
    } catch (error) {
      await llama.dispose();
      throw error;
    }
  }

  async chat(request: ChatRequest, { signal, onText }: Generation): Promise<ChatResult> {
    const { chatWrapper, model, context, sequence } = this.session;
    const chatHistory: ChatHistoryItem[] = [...request.messages.map(historyItem), { type: 'model', response: [] }];
    const promptTokens = chatWrapper.generateContextState({ chatHistory }).contextText.tokenize(model.tokenizer).length;
    const room = context.contextSize - SPARE_TOKENS - promptTokens;
    if (room < 1) throw promptTooLong(context.contextSize);

    const schema = request.jsonSchema ?? (request.jsonMode ? { type: 'object' } : undefined);
    const { frequencyPenalty, presencePenalty } = request;
    const before = sequence.tokenMeter.usedOutputTokens;
    const { response, metadata } = await this.session.generateResponse(chatHistory, {
      signal,
      onTextChunk: (text) => text !== '' && onText(text),
      maxTokens: Math.min(request.maxTokens ?? room, room),
      temperature: request.temperature ?? DEFAULT_TEMPERATURE,
      topP: request.topP,
      // The library's default seed is the current second, which would give calls made together the same answer.
      seed: (request.seed ?? randomInt(2 ** 31)) & 0x7fffffff,
      ...((frequencyPenalty ?? presencePenalty) !== undefined && {
        repeatPenalty: { frequencyPenalty, presencePenalty },
      }),
      customStopTriggers: request.stop,
      grammar: schema && (await this.llama.createGrammar({ grammar: gbnf(schema) })),
      budgets: { thoughtTokens: 0 },
      contextShift: { size: 1 },
    });
    return {
      text: response,
      finishReason: metadata.stopReason === 'maxTokens' ? 'length' : 'stop',
      promptTokens,
      completionTokens: sequence.tokenMeter.usedOutputTokens - before,
    };
  }

  dispose(): Promise<void> {
    return this.llama.dispose();
  }
}
