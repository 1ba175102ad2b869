import { perProcess } from '#lib/basics/process/per-process.ts';

/** What the server does from time to time, and the start of the sentence that says it failed. */
export const BACKUP_JOBS = {
  save: 'The automatic backup failed.',
  copy: 'The copy to the second place failed.',
} as const;

export type BackupJob = keyof typeof BACKUP_JOBS;

/**
 * For each job whose last try failed, the message. Kept in memory, since the failure may be that
 * nothing can be written. Every server tries at its start, so a restart hides none.
 */
export const lastFailures = perProcess('backup-failures', () => new Map<BackupJob, string>());
