import type { ChatMessage, ChatRequest } from '@edgeai/schemas';

/** The three formats that are let in, by how their signatures begin in base64. */
function dataUrl(image: string): string {
  const format = image.startsWith('iVBOR') ? 'png' : image.startsWith('UklGR') ? 'webp' : 'jpeg';
  return `data:image/${format};base64,${image}`;
}

function messageOf({ role, content, images = [] }: ChatMessage): object {
  if (images.length === 0) return { role, content };
  const pictures = images.map((image) => ({ type: 'image_url', image_url: { url: dataUrl(image) } }));
  return { role, content: [{ type: 'text', text: content }, ...pictures] };
}

function formatOf({ jsonSchema: schema, jsonMode }: ChatRequest): object | undefined {
  if (schema) return { type: 'json_schema', json_schema: { name: 'answer', schema } };
  return jsonMode ? { type: 'json_object' } : undefined;
}

/** A request in OpenAI's terms. */
export function completionBody(request: ChatRequest, model: string): object {
  return {
    model,
    messages: request.messages.map(messageOf),
    stream: true,
    stream_options: { include_usage: true },
    max_tokens: request.maxTokens,
    temperature: request.temperature,
    top_p: request.topP,
    frequency_penalty: request.frequencyPenalty,
    presence_penalty: request.presencePenalty,
    seed: request.seed,
    stop: request.stop,
    response_format: formatOf(request),
  };
}
