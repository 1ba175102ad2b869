import { perProcess } from '#lib/basics/process/per-process.ts';

/** The server's periodic jobs, each with the start of its failure message. */
export const BACKUP_JOBS = {
  save: 'The automatic backup failed.',
  copy: 'The copy to the second place failed.',
} as const;

export type BackupJob = keyof typeof BACKUP_JOBS;

/**
 * The message of each job whose last run failed. Kept in memory, because the failure may be that
 * nothing can be written. Every job runs at start-up, so a restart hides no failure.
 */
export const lastFailures = perProcess('backup-failures', () => new Map<BackupJob, string>());
