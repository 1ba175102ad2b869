import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from './scratch-folder.ts';

const urlOf = (file) => pathToFileURL(file).href;

/** Relaunches itself as `bin/vitrine.js` does, and takes a moment to clean up. */
const PROGRAM = `
  import { relaunch, stopWithParent } from '${urlOf('bin/runtime.js')}';
  import { interruptSignal } from '${urlOf('lib/basics/process/interrupt-signal.ts')}';
  if (process.env.VITRINE_RELAUNCHED) {
    stopWithParent();
    const working = setTimeout(() => {}, 30_000);
    interruptSignal().onabort = () => setTimeout(() => {
      console.log('cleaned up');
      clearTimeout(working);
    }, 300);
    console.log('working');
  } else relaunch(process.execPath);`;

async function launch(NODE_OPTIONS) {
  const file = path.join(scratchFolder(), 'program.mjs');
  writeFileSync(file, PROGRAM);
  const env = { ...process.env, NODE_OPTIONS };
  // Runs in its own process group, which simulates a terminal.
  const launcher = spawn(process.execPath, [file], { env, detached: true });
  let output = '';
  launcher.stdout.on('data', (chunk) => (output += chunk));
  await once(launcher.stdout, 'data');
  return { launcher, ended: once(launcher, 'close').then(([status]) => ({ status, output })) };
}

const CLEANED_UP = 'working\ncleaned up\n';

describe.each([
  ['Linux', ''],
  ['Windows', `--import=${urlOf('testing/windows-signals.ts')}`],
])('with the signals of %s, a command cleans up', (_system, options) => {
  it('after Ctrl-C', async () => {
    const { launcher, ended } = await launch(options);
    process.kill(-launcher.pid, 'SIGINT');
    expect(await ended).toEqual({ status: 0, output: CLEANED_UP });
  });

  it('when its parent is killed', async () => {
    const { launcher, ended } = await launch(options);
    launcher.kill('SIGKILL');
    expect((await ended).output).toBe(CLEANED_UP);
  });
});

it('passes on a signal that only the launcher got', async () => {
  const { launcher, ended } = await launch('');
  launcher.kill('SIGTERM');
  expect(await ended).toEqual({ status: 0, output: CLEANED_UP });
});
