import { useSyncExternalStore } from 'react';
import { userOf } from './user-of';

const KEY = 'edgeai.token';
const TOKEN = /^[\w.~+/=-]+$/;

interface Credential {
  token?: string;
  /** Why the last token was dropped, when the user did not ask for that. */
  notice?: string;
  /** The token of a link that is not the signed-in user's. It waits for their consent. */
  offered?: string;
}

/** A browser that forbids storage still works, until the page is reloaded. */
function withStorage<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch (error) {
    if (error instanceof DOMException) return undefined;
    throw error;
  }
}

const listeners = new Set<() => void>();
let current: Credential = { token: withStorage((storage) => storage.getItem(KEY)) ?? undefined };

function publish(next: Credential): void {
  current = next;
  for (const listener of listeners) listener();
}

// Signing in or out in one tab does so in all.
addEventListener('storage', ({ key, newValue }) => {
  if (key === KEY || key === null) publish({ token: newValue ?? undefined });
});

export function signIn(token: string): void {
  withStorage((storage) => storage.setItem(KEY, token));
  publish({ token });
}

function dropToken(notice?: string): void {
  withStorage((storage) => storage.removeItem(KEY));
  publish({ notice });
}

/** Unsaved drafts go too. They outlast a token that only expired. */
export function signOut(notice?: string): void {
  withStorage(() => sessionStorage.clear());
  dropToken(notice);
}

/** A late refusal of an earlier token must not end the session that replaced it. */
export function dropRefused(token: string, notice: string): void {
  if (current.token !== token) return;
  if (current.offered === undefined) dropToken(notice);
  else signIn(current.offered);
}

/** Takes the token of a sign-in link out of the address, where history, bookmarks and screenshots would keep it. */
export function adoptLinkToken(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return;
  history.replaceState(history.state, '', location.pathname + location.search);
  if (!TOKEN.test(token)) {
    publish({ ...current, notice: 'That sign-in link is damaged. Copy the whole of it, and try again.' });
    return;
  }
  const user = userOf(token);
  // Otherwise a stranger's link would have the user write into the stranger's account unawares.
  const isExpected = current.token === undefined || current.token === token || (user && user === userOf(current.token));
  if (isExpected) signIn(token);
  else publish({ ...current, offered: token });
}

export function declineOffered(): void {
  publish({ token: current.token });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useCredential(): Credential {
  return useSyncExternalStore(subscribe, () => current);
}
