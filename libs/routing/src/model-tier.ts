import { hasCode } from '@edgeai/errors';
import { type Chat, excerpt, type IntentType, intentTypeSchema } from '@edgeai/schemas';

const INSTRUCTION = `Label the message.
chitchat: greeting or small talk
app_query: asks about the user's own people, calendar, journal or notes
app_action: asks to add, change or delete those
general: anything else`;

const SHOWN_CHARACTERS = 300;
const SMALL_TALK_WORDS = 6;

const jsonSchema = {
  type: 'object',
  properties: { intent: { type: 'string', enum: intentTypeSchema.options } },
  required: ['intent'],
  additionalProperties: false,
};

/** A small model picks labels that cannot be right. These two would leave a real question without an answer. */
function isPlausible(label: IntentType, message: string): boolean {
  const isQuestion = /[?？؟]\s*$/.test(message);
  if (label === 'chitchat') return !isQuestion && message.trim().split(/\s+/).length <= SMALL_TALK_WORDS;
  if (label === 'app_action') return !isQuestion || /\b(can|could|would|will) you\b/i.test(message);
  return true;
}

async function labelFrom(chat: Chat, message: string): Promise<IntentType | undefined> {
  const { text } = await chat({
    messages: [
      { role: 'system', content: INSTRUCTION },
      { role: 'user', content: excerpt(message, SHOWN_CHARACTERS) },
    ],
    maxTokens: 16,
    temperature: 0,
    jsonSchema,
  });
  // Not parsed as JSON, because the token limit may fall between the label and the closing brace.
  return intentTypeSchema.options.find((option) => text.includes(option));
}

/** The last tier. Gives undefined when no model works, and null when its label cannot be used. */
export async function askModel(message: string, chat: Chat): Promise<IntentType | null | undefined> {
  try {
    const label = await labelFrom(chat, message);
    return label && isPlausible(label, message) ? label : null;
  } catch (error) {
    if (hasCode(error, 'model_unavailable', 'model_failed')) return undefined;
    throw error;
  }
}
