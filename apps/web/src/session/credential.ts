import { useSyncExternalStore } from 'react';

const KEY = 'edgeai.token';

interface Credential {
  token?: string;
  /** Why the last token was dropped, when the user did not ask for that. */
  notice?: string;
}

/** A browser that forbids storage still works, until the page is reloaded. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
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

export function signOut(notice?: string): void {
  withStorage((storage) => storage.removeItem(KEY));
  publish({ notice });
}

/** A late refusal of an earlier token must not end the session that replaced it. */
export function dropRefused(token: string, notice: string): void {
  if (current.token === token) signOut(notice);
}

/** Takes the token of a sign-in link out of the address, where history, bookmarks and screenshots would keep it. */
export function adoptLinkToken(): void {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return;
  history.replaceState(history.state, '', location.pathname + location.search);
  if (/^[\w.~+/=-]+$/.test(token)) signIn(token);
  else publish({ ...current, notice: 'That sign-in link is damaged. Copy the whole of it, and try again.' });
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useCredential(): Credential {
  return useSyncExternalStore(subscribe, () => current);
}
