import { Problem } from '#lib/basics/errors/problem.ts';

const EVENT = 'vitrine:session-end';

/**
 * Opens the sign-in dialog, and returns the error for the request that was refused. The dialog
 * stays shut for a read while the user is typing (suggestions, say), or it would catch the next
 * keys.
 */
export function sessionEnded({ isRead = false } = {}): Problem {
  const isTyping = document.activeElement?.matches('form :is(input, textarea)') ?? false;
  if (!(isRead && isTyping)) window.dispatchEvent(new Event(EVENT));
  return new Problem('signed-out', 'That did not go through, because your session had ended.');
}

/** Returns a function that removes the listener. */
export function onSessionEnd(listener: () => void): () => void {
  window.addEventListener(EVENT, listener);
  return () => window.removeEventListener(EVENT, listener);
}
