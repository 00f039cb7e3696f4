import type { Schemas, TurnEvent } from '@edgeai/client';

type Reply = Schemas['Reply'];
export type ToolStep = Extract<TurnEvent, { event: 'tool' }>['data'];

/** A message and what has come of it so far. */
export interface Turn extends Partial<Omit<Reply, 'reply' | 'conversationId' | 'toolCalls'>> {
  /** The idempotency key of a turn sent from this page, and otherwise its id. */
  key: string;
  message: string;
  /** Data URLs. The server keeps none, so the history has none. */
  images?: string[];
  status: Schemas['HistoryMessage']['status'];
  text: string;
  toolCalls?: ToolStep[];
  error?: { code: string; message: string };
}

export function turnsOf(messages: readonly Schemas['HistoryMessage'][]): Turn[] {
  const turns = new Map<string, Turn>();
  for (const { role, content, ...rest } of messages) {
    const begun = turns.get(rest.turnId) ?? { key: rest.turnId, message: '', text: '' };
    turns.set(rest.turnId, { ...begun, ...rest, [role === 'user' ? 'message' : 'text']: content });
  }
  return [...turns.values()];
}

function withToolStep(steps: readonly ToolStep[], step: ToolStep): ToolStep[] {
  const callOf = (each: ToolStep): string => JSON.stringify([each.name, each.arguments]);
  const begun = steps.findIndex((each) => each.status === 'running' && callOf(each) === callOf(step));
  return step.status === 'running' || begun < 0 ? [...steps, step] : steps.with(begun, step);
}

export function afterEvent(turn: Turn, { event, data }: TurnEvent): Turn {
  switch (event) {
    case 'intent':
      return { ...turn, intent: data };
    case 'token':
      return { ...turn, text: turn.text + data.text };
    case 'tool':
      return { ...turn, toolCalls: withToolStep(turn.toolCalls ?? [], data) };
    case 'reset':
      return { ...turn, text: '', toolCalls: turn.toolCalls?.filter(({ status }) => status !== 'running') };
    case 'done':
      return { ...turn, ...data, text: data.reply, status: 'done' };
  }
}

/** Only a model writes Markdown. What code words holds the user's own text, in which `*` and `_` mean themselves. */
export function isWordedByModel({ intent, action, usage }: Turn): boolean {
  if (action || intent?.type === 'app_action' || intent?.type === 'chitchat') return false;
  return usage === undefined || usage.modelCalls > (intent?.tier === 'model' ? 1 : 0);
}
