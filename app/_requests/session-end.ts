import { Problem } from '#lib/errors/problem.ts';

const EVENT = 'vitrine:session-end';

/** Has the page offer to sign in again, and gives the failure for whatever was being done. */
export function sessionEnded(): Problem {
  window.dispatchEvent(new Event(EVENT));
  return new Problem('signed-out', 'Your session had ended. Once you are signed in, try again.');
}

/** Gives a function that stops listening. */
export function onSessionEnd(listener: () => void): () => void {
  window.addEventListener(EVENT, listener);
  return () => window.removeEventListener(EVENT, listener);
}
