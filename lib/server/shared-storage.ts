import { perProcess } from '#lib/basics/process/per-process.ts';
import type { Storage } from '#lib/storage/database/context.ts';

const shared = perProcess<{ storage?: Storage }>('storage', () => ({}));

export function shareStorage(storage: Storage): void {
  shared.storage = storage;
}

export function sharedStorage(): Storage {
  if (shared.storage === undefined)
    throw new Error('Start Vitrine with `npm start` or `npm run dev`.');
  return shared.storage;
}
