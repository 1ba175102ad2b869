import type { Storage } from '#lib/db/storage.ts';

// Module state does not cross from the server into Next's bundles, but a global does.
const STORAGE = Symbol.for('vitrine.storage');
const globals = globalThis as { [STORAGE]?: Storage };

export function shareStorage(storage: Storage): void {
  globals[STORAGE] = storage;
}

export function sharedStorage(): Storage {
  const storage = globals[STORAGE];
  if (storage === undefined) throw new Error('Start Vitrine with `npm start` or `npm run dev`.');
  return storage;
}
