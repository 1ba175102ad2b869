import { Problem } from '#lib/basics/errors/problem.ts';

const EVENT = 'vitrine:session-end';

/**
 * Has the page offer to sign in again, and gives the failure for whatever was being done. A read that
 * typing set off, such as of suggestions, offers nothing: the rest of the word would go into the dialog.
 */
export function sessionEnded({ isRead = false } = {}): Problem {
  const isTyping = document.activeElement?.matches('form :is(input, textarea)') ?? false;
  if (!(isRead && isTyping)) window.dispatchEvent(new Event(EVENT));
  return new Problem('signed-out', 'That did not go through, because your session had ended.');
}

/** Gives a function that stops listening. */
export function onSessionEnd(listener: () => void): () => void {
  window.addEventListener(EVENT, listener);
  return () => window.removeEventListener(EVENT, listener);
}
