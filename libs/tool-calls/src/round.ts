import type { Chat, ChatRequest, ToolCall } from '@edgeai/schemas';
import type { Tool } from './tool';

/** Getting the model's next move: an answer, or calls. */
export interface Round {
  chat: Chat;
  /** Without its tools. */
  request: ChatRequest;
  tools: Tool[];
  /** The model must call a tool. */
  forced: boolean;
  onText: (text: string) => void;
}

export interface Outcome {
  text: string;
  calls: ToolCall[];
}
