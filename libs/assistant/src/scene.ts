import type { Profile } from '@edgeai/accounts';
import type { Calendar } from '@edgeai/calendar';
import type { Response, TurnInput } from '@edgeai/conversations';
import type { DateContext } from '@edgeai/dates';
import type { Journal } from '@edgeai/journal';
import type { Connections, Mention } from '@edgeai/people';
import type { Shelves, Toolbox } from '@edgeai/tools';
import type { DateTime } from 'luxon';
import type { Focus, Memo } from './memo';

export interface Books {
  connections: Connections;
  calendar: Calendar;
  journal: Journal;
}

/** What the assistant works with, whoever is asking. */
export interface Means extends Books, Shelves {
  toolbox: Toolbox;
}

export interface Limits {
  contextTokens: number;
  replyTokens: number;
  passageTokens: number;
  toolSteps: number;
  toolMs: number;
}

/** What is worked out for each message before it is classified. */
export interface Setting {
  profile: Profile;
  /** When the message was sent, in the user's zone. */
  now: DateTime<true>;
  /** The message on one line, without courtesies, and short enough for any rule to read. */
  request: string;
  /** The connections that the request names. */
  mentions: Mention[];
}

/** All that a handler works from. */
export interface Scene extends TurnInput, Means, Setting {
  focus: Focus;
  limits: Limits;
}

/** As much of a scene as it takes to classify its message. */
export type Asking = Pick<Scene, 'userId' | 'message' | 'history' | 'chat' | keyof Setting | keyof Means>;

export type Handled = Omit<Response, 'intent' | 'memo'> &
  Partial<Memo> & {
    /** A look-up did not find what the message names. */
    missed?: boolean;
  };

export function dateContext({ now, profile }: Scene, prefer: DateContext['prefer'] = 'future'): DateContext {
  return { now, locale: profile.locale, prefer };
}
