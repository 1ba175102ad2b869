import { Problem } from '#lib/basics/errors/problem.ts';

export function uploadsGone(): Problem {
  return new Problem('not-found', 'The files of this import are no longer there. Start again.');
}

export function notRunYet(): Problem {
  return new Problem('not-found', 'This import has not been run.');
}

export function stillRunning(): Problem {
  return new Problem('conflict', 'This import is running. Wait for it, or cancel it.');
}

export function importStopped(): Problem {
  return new Problem('conflict', 'The import was stopped. Nothing was imported.');
}

/** The outcome is unknown: the server may have stopped after storing the items but before reporting. */
export function importCutOff(): Problem {
  return new Problem(
    'conflict',
    'The server that ran this import has stopped. All of it was stored or none: the collection’s history says which.',
  );
}
