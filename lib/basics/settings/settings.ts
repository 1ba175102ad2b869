import path from 'node:path';
import envPaths from 'env-paths';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { type Place, readSecondPlace, readSharedFiles } from './shared-files.ts';

export interface Settings {
  dataDir: string;
  /** Absent when the embedded PostgreSQL is used. */
  databaseUrl: string | undefined;
  /** Where the images, automatic backups and waiting uploads are, if not in the data folder. */
  shared?: Place;
  /** Where the automatic backups are copied to, with the images. */
  secondPlace?: Place;
  port: string;
  host: string;
  publicUrl: string | undefined;
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

function defaultDataDir(): string {
  if (!isRoot()) return envPaths('vitrine', { suffix: '' }).data;
  return process.platform === 'darwin'
    ? '/Library/Application Support/vitrine'
    : '/var/lib/vitrine';
}

/** Reads the environment. A setting that is empty counts as unset. */
export function readSettings(env: Record<string, string | undefined> = process.env): Settings {
  const setting = (name: string): string | undefined => (env[name] === '' ? undefined : env[name]);
  const databaseUrl = setting('DATABASE_URL');
  if (databaseUrl !== undefined && !/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new Problem(
      'invalid',
      'DATABASE_URL must look like postgres://user:password@host:5432/database.',
    );
  }
  return {
    dataDir: path.resolve(setting('VITRINE_DATA_DIR') ?? defaultDataDir()),
    databaseUrl,
    shared: readSharedFiles(setting),
    secondPlace: readSecondPlace(setting),
    port: setting('PORT') ?? '3000',
    host: setting('VITRINE_HOST') ?? '127.0.0.1',
    publicUrl: setting('VITRINE_PUBLIC_URL'),
  };
}

/** Port 0 asks the system for any free one. */
export function readPort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) {
    throw new Problem('malformed', `The port must be a number up to 65535, not ${quoted(text)}.`);
  }
  return Number(text);
}
