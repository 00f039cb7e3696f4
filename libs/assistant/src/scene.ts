import type { Profile } from '@edgeai/accounts';
import type { Calendar } from '@edgeai/calendar';
import type { Response, TurnInput } from '@edgeai/conversations';
import type { DateContext } from '@edgeai/dates';
import type { Journal } from '@edgeai/journal';
import type { Memory } from '@edgeai/memory';
import type { Connections, Mention } from '@edgeai/people';
import type { DateTime } from 'luxon';
import type { Focus, Memo } from './memo';

export interface Books {
  connections: Connections;
  calendar: Calendar;
  journal: Journal;
}

export interface TokenLimits {
  contextTokens: number;
  replyTokens: number;
  passageTokens: number;
}

/** All that a handler works from. */
export interface Scene extends TurnInput, Books {
  profile: Profile;
  memory: Memory;
  /** When the message was sent, in the user's zone. */
  now: DateTime<true>;
  /** The message on one line, without courtesies, and short enough for any rule to read. */
  request: string;
  /** The connections that the request names. */
  mentions: Mention[];
  focus: Focus;
  limits: TokenLimits;
  hasDocuments: () => Promise<boolean>;
}

/** As much of a scene as it takes to classify its message. */
export type Asking = Pick<Scene, 'userId' | 'message' | 'request' | 'mentions' | 'history' | 'memory' | 'chat'>;

export type Handled = Omit<Response, 'intent' | 'memo'> &
  Partial<Memo> & {
    /** A look-up did not find what the message names. */
    missed?: boolean;
  };

export function dateContext({ now, profile }: Scene, prefer: DateContext['prefer'] = 'future'): DateContext {
  return { now, locale: profile.locale, prefer };
}
