import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { finished } from 'node:stream/promises';

const STDERR_WAIT_MS = 1_000;

/**
 * Waits for the program to exit, whereas `execFile` waits for its pipes to close. On Windows, the
 * server that `pg_ctl` starts inherits the pipes, and keeps them open for as long as it runs.
 */
export async function runProgram(
  file: string,
  args: string[],
  options: SpawnOptions,
): Promise<void> {
  const child = spawn(file, args, {
    ...options,
    stdio: ['ignore', 'ignore', 'pipe'],
    // In a console of its own, the server is spared the Ctrl-C that is meant for Vitrine.
    windowsHide: true,
  });
  let complaint = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (complaint += text));
  try {
    await once(child, 'exit');
    if (child.exitCode === 0) return;
    const signal = AbortSignal.timeout(STDERR_WAIT_MS);
    await finished(child.stderr, { signal }).catch(() => undefined);
    throw new Error(complaint.trim() || `${file} ended with ${child.signalCode ?? child.exitCode}`);
  } finally {
    child.stderr.destroy();
  }
}
