import type { Profile } from '@edgeai/accounts';
import type { ToolContext } from './tool';

/** The part of a tool's context that comes from the user's settings. */
export function toolContext({ userId, locale, home }: Profile): Pick<ToolContext, 'userId' | 'locale' | 'home'> {
  const place = home === null || typeof home === 'string' ? home : `${home.lat.toFixed(5)}, ${home.lon.toFixed(5)}`;
  return { userId: userId as ToolContext['userId'], locale, home: place };
}
