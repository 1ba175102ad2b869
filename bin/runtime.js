import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fail } from './install.js';

const STOP_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK']);

/**
 * The Node that comes with Vitrine's dependencies, so that the host's version does not matter. An
 * install script fetches it. If npm skipped the script, the host's Node is used if new enough.
 * @returns {string}
 */
export function chooseNode() {
  const require = createRequire(import.meta.url);
  const { version, bin } = require('node/package.json');
  if (process.versions.node === version) return process.execPath;

  const folder = path.dirname(require.resolve('node/package.json'));
  const bundled = path.join(folder, bin.node);
  if (existsSync(bundled)) return bundled;
  if (parseInt(process.versions.node) >= parseInt(version)) return process.execPath;
  return fail(
    'Vitrine’s own Node is missing, because npm skipped the script that fetches it: ' +
      `run \`npm run preinstall\` in ${folder}, or use Node ${parseInt(version)} or later.`,
  );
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
  for (const signal of STOP_SIGNALS) {
    // On Windows, `kill` ends a process outright, and the console sends Ctrl-C to both processes.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('exit', (status) => process.exit(status ?? 1));
  child.on('error', ({ message }) => fail(`Vitrine’s own Node did not start: ${message}.`));
}

/**
 * The parent's process id, plus the grandparent's if the parent is only npm's shell.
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
 * On Windows an orphan keeps its old parent id, so this checks whether that process exists.
 * @returns {boolean}
 */
function isParentGone() {
  try {
    return !process.kill(process.ppid, 0);
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'ESRCH';
  }
}

/**
 * Stops when the parent is killed outright and forwards no signal, so that the port is freed.
 * @returns {void}
 */
export function stopWithParent() {
  const atStart = ancestry();
  const watch = setInterval(() => {
    if (ancestry() === atStart && !isParentGone()) return;
    clearInterval(watch);
    // On Windows, signalling this process would skip the listeners and their clean-up.
    if (!process.emit('SIGTERM', 'SIGTERM')) process.kill(process.pid, 'SIGTERM');
  }, 200);
  watch.unref();
}
