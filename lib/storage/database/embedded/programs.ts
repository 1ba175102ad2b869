import { execFile } from 'node:child_process';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { databaseAccount } from './account.ts';
import { findBinaries } from './binaries.ts';
import { runProgram } from './run-program.ts';

const run = promisify(execFile);

export interface Programs {
  /** Runs one of PostgreSQL's programs on the cluster in `folder`. */
  run: (folder: string, command: [program: string, ...string[]]) => Promise<void>;
  /** Gives the folder and its contents to the account that runs the programs. */
  chownToAccount: (folder: string) => Promise<void>;
}

/** The programs that come with Vitrine, or else those in the given folder. */
export async function findPrograms(givenBinDir?: string): Promise<Programs> {
  const account = await databaseAccount();
  const binDir = givenBinDir ?? (await findBinaries(account));
  // The account may not be allowed to traverse root's folders to reach the cluster. It can always
  // reach the working directory that it was started in.
  const viaCwd = account !== undefined && process.platform === 'linux';

  return {
    run: (folder, [program, ...args]) =>
      runProgram(path.join(binDir, program), args, {
        ...account,
        cwd: folder,
        env: { ...process.env, LC_ALL: 'C', PGDATA: viaCwd ? '/proc/self/cwd' : folder },
      }),
    async chownToAccount(folder) {
      if (account === undefined || (await stat(folder)).uid === account.uid) return;
      await run('chown', ['-R', `${account.uid}:${account.gid}`, folder]);
    },
  };
}
