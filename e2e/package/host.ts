import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';

const isInherited = (name) => /^(npm_|INIT_CWD$|NODE$)/.test(name);

/** The machine as a user's shell has it: its own Node, and nothing that `npm run` has added. */
export const HOST_ENV = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter(isInherited)
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
};

/** Runs a program in a folder, and gives what it printed. */
export async function onHost(cwd, program, ...args) {
  const env = { ...process.env, ...HOST_ENV };
  return (await promisify(execFile)(program, args, { cwd, env })).stdout;
}

export function npm(cwd, ...args) {
  return onHost(cwd, 'npm', ...args, '--prefer-offline', '--no-audit', '--loglevel=error');
}

/** Goes before a command. Root may write anywhere, so it runs the command as `nobody`. */
export const UNPRIVILEGED =
  process.getuid() === 0 ? ['setpriv', '--reuid=65534', '--regid=65534', '--clear-groups'] : [];
