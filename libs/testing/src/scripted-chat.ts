import type { Chat, ChatRequest } from '@edgeai/schemas';

/** A model that gives these answers in order, and fails the test when it is asked once more. */
export function scriptedChat(...answers: (string | Error)[]): Chat & { requests: ChatRequest[] } {
  const requests: ChatRequest[] = [];
  const chat: Chat = (request, onText) => {
    requests.push(request);
    const answer = answers.shift() ?? new Error('The model was called without a script');
    if (typeof answer !== 'string') return Promise.reject(answer);
    onText?.(answer);
    return Promise.resolve({ text: answer, finishReason: 'stop', promptTokens: 1, completionTokens: 1 });
  };
  return Object.assign(chat, { requests });
}
