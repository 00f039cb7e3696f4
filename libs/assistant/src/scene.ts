import type { Profile } from '@edgeai/accounts';
import type { Calendar } from '@edgeai/calendar';
import type { Response, TurnInput } from '@edgeai/conversations';
import type { Journal } from '@edgeai/journal';
import type { Connections } from '@edgeai/people';
import type { DateTime } from 'luxon';

export interface Books {
  connections: Connections;
  calendar: Calendar;
  journal: Journal;
}

export interface TokenLimits {
  contextTokens: number;
  replyTokens: number;
}

/** All that a handler works from. */
export interface Scene extends TurnInput, Books {
  profile: Profile;
  /** When the message was sent, in the user's zone. */
  now: DateTime<true>;
  limits: TokenLimits;
}

export type Handled = Omit<Response, 'intent'>;
