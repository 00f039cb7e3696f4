import type { ActionSubtype } from '@edgeai/routing';
import type { EventReference } from '../memo';
import type { Scene } from '../scene';
import { numbered } from '../wording/lists';
import type { Plan } from './plan';

/** An action on its way: the message that asked for it, and the answers to our questions so far. */
export interface Draft {
  type: ActionSubtype;
  message: string;
  sentAt: string;
  /** Whether the user must confirm it, because we are not sure that they asked for it. */
  doubtful: boolean;
  answers: {
    /** For each ambiguous name, the id of the person who was meant. */
    people?: Record<string, string>;
    event?: EventReference;
    /** Each answer may settle another part of the time. */
    when?: string[];
    /** Who or what, when the message did not say. */
    subject?: string;
    /** The text of an entry, or the new value of a field. */
    content?: string;
  };
}

export type Choice = { label: string; answers: Draft['answers'] };

export type Question = { text: string } & (
  { slot: 'when' | 'subject' | 'content' } | { slot: 'choice'; choices: Choice[] }
);

export type Outcome =
  | { plan: Plan; confirm?: boolean; wider?: Plan }
  | { question: Question; data?: { id: string }[] }
  /** Nothing can or need be done. */
  | { reply: string };

/** Reads a draft and decides. It writes nothing, and runs again from the start after each answer. */
export type Planner = (scene: Scene, answers: Draft['answers']) => Outcome | Promise<Outcome>;

export function ask(slot: 'when' | 'subject' | 'content', text: string): Outcome {
  return { question: { slot, text } };
}

export function askWhich(choices: Choice[], data?: { id: string }[], heading = 'Which one do you mean?'): Outcome {
  return {
    question: {
      slot: 'choice',
      text: numbered(
        heading,
        choices.map(({ label }) => label),
      ),
      choices,
    },
    data,
  };
}
