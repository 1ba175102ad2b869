import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Problem } from '#lib/basics/errors/problem.ts';
import { isRoot } from '#lib/basics/settings/settings.ts';

export interface Account {
  uid: number;
  gid: number;
}

async function findAccount(name: string): Promise<Account | undefined> {
  const id = async (flag: string): Promise<number> =>
    Number((await promisify(execFile)('id', [flag, name])).stdout);
  try {
    return { uid: await id('-u'), gid: await id('-g') };
  } catch {
    return undefined;
  }
}

/** PostgreSQL refuses to run as root, so root runs it under another account. Otherwise undefined. */
export async function databaseAccount(): Promise<Account | undefined> {
  if (!isRoot()) return undefined;
  const account = (await findAccount('postgres')) ?? (await findAccount('nobody'));
  if (account === undefined) {
    throw new Problem(
      'unavailable',
      'PostgreSQL cannot run as root: create a user named postgres, or set DATABASE_URL.',
    );
  }
  return account;
}
