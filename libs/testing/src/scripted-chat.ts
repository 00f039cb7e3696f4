import type { Chat, ChatRequest, ChatResult } from '@edgeai/schemas';

/** A model that gives these answers in order, and fails the test when it is asked once more. */
export function scriptedChat(...answers: (string | Error | Partial<ChatResult>)[]): Chat & { requests: ChatRequest[] } {
  const requests: ChatRequest[] = [];
  const chat: Chat = (request, onText) => {
    requests.push(request);
    const answer = answers.shift() ?? new Error('The model was called without a script');
    if (answer instanceof Error) return Promise.reject(answer);
    const given = typeof answer === 'string' ? { text: answer } : answer;
    if (given.text !== undefined) onText?.(given.text);
    return Promise.resolve({ text: '', finishReason: 'stop', promptTokens: 1, completionTokens: 1, ...given });
  };
  return Object.assign(chat, { requests });
}
