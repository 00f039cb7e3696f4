import type { Chat } from '@edgeai/schemas';
import { readSentences } from './grammar/read-sentences';
import { categories, type Statement } from './statement';
import { ownSentences } from './text/own-sentences';

const CONFIDENCE = 0.7;
const INSTRUCTION =
  'What does this say about the speaker? personal: who they are or what they own. habit: what they do regularly. ' +
  'none: a joke, a mood or a one-off event. Answer in JSON.';
const ANSWER = /^\s*\{\s*"category"\s*:\s*"(\w+)"\s*\}\s*$/;

/**
 * Has the model judge a sentence that `readMessage` missed. The grammar picks the clause and the categories that it
 * could have. The model can only refuse it or choose among those, so no word of a fact is ever the model's.
 */
export async function askModel(sentence: string, chat: Chat): Promise<Statement[]> {
  const [leftover] = readSentences(sentence, ownSentences(sentence), false).leftovers;
  if (leftover === undefined) return [];
  const { fact, quote } = leftover;
  const { text } = await chat({
    messages: [
      { role: 'system', content: INSTRUCTION },
      { role: 'user', content: fact },
    ],
    maxTokens: 16,
    temperature: 0,
    jsonSchema: {
      type: 'object',
      properties: { category: { type: 'string', enum: [...leftover.categories, 'none'] } },
      required: ['category'],
      additionalProperties: false,
    },
  });
  const answer = ANSWER.exec(text)?.[1];
  const category = categories.find((one) => one === answer && leftover.categories.includes(one));
  return category === undefined ? [] : [{ fact, category, confidence: CONFIDENCE, quote }];
}
