import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

/**
 * The Node that comes with Vitrine's dependencies, so that the host's version does not matter.
 * @returns {{ version: string, executable: string }}
 */
export function bundledNode() {
  const require = createRequire(import.meta.url);
  const manifest = require('node/package.json');
  const folder = path.dirname(require.resolve('node/package.json'));
  return { version: manifest.version, executable: path.join(folder, manifest.bin.node) };
}

/**
 * Runs this same command line on another Node, passing on signals and the exit status.
 * @param {string} executable
 * @returns {void}
 */
export function relaunch(executable) {
  const child = spawn(executable, process.argv.slice(1), {
    stdio: 'inherit',
    env: { ...process.env, VITRINE_RELAUNCHED: '1' },
  });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (status) => process.exit(status ?? 1));
  child.on('error', () => {
    console.error('Vitrine’s own Node is missing: run `npm rebuild node`, and try again.');
    process.exit(1);
  });
}

/**
 * The parent's id, and its own parent's if it is only the shell that npm ran the script in.
 * @returns {string}
 */
function ancestry() {
  try {
    const status = readFileSync(`/proc/${process.ppid}/stat`, 'utf8');
    return `${process.ppid} ${/\((?:ba|da)?sh\) . (\d+)/.exec(status)?.[1] ?? ''}`;
  } catch {
    return String(process.ppid);
  }
}

/**
 * A parent that is killed outright cannot pass that on, and would leave the port taken.
 * @returns {void}
 */
export function stopWithParent() {
  const atStart = ancestry();
  const watch = setInterval(() => {
    if (ancestry() === atStart) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 200);
  watch.unref();
}
