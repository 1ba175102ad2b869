import type { Storage } from '#lib/db/storage.ts';
import { perProcess } from './per-process.ts';

const shared = perProcess<{ storage?: Storage }>('storage', () => ({}));

export function shareStorage(storage: Storage): void {
  shared.storage = storage;
}

export function sharedStorage(): Storage {
  if (shared.storage === undefined)
    throw new Error('Start Vitrine with `npm start` or `npm run dev`.');
  return shared.storage;
}
