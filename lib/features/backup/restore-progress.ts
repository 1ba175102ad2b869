import type { Progress } from '#lib/basics/progress.ts';

/** The steps of a restore, in order. */
export const RESTORE_STEPS = {
  verify: 'Checking the backup',
  images: 'Bringing back the pictures',
  save: 'Saving what is here now',
  records: 'Replacing the records',
  index: 'Rebuilding the search',
} as const;

export interface RestoreProgress extends Progress {
  step: keyof typeof RESTORE_STEPS;
}

export interface RestoreWatcher {
  onProgress?: (progress: RestoreProgress) => void;
  /** Cancels the restore, which then changes nothing. */
  signal?: AbortSignal;
}

/** Begins a step, and returns a function that advances its progress. */
export function beginStep(
  { onProgress }: RestoreWatcher,
  step: RestoreProgress['step'],
  total: number,
): (more: number) => void {
  let done = 0;
  onProgress?.({ step, done, total });
  return (more) => {
    done += more;
    onProgress?.({ step, done, total });
  };
}
