import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BACKUP_SETTINGS, BUCKET_SETTINGS } from '#lib/basics/settings/setting-names.ts';

/** Starts a command of the real program. None of the user's own settings reach it. */
export function launch(dataDir, args, env = {}, program = [process.execPath, 'bin/vitrine.js']) {
  const child = spawn(program[0], [...program.slice(1), ...args], {
    env: {
      ...process.env,
      // Playwright sets this, and Node warns if NO_COLOR is set too.
      FORCE_COLOR: undefined,
      DATABASE_URL: '',
      VITRINE_HOST: '',
      VITRINE_PUBLIC_URL: '',
      VITRINE_SHARED_DIR: '',
      ...Object.fromEntries(Object.values(BUCKET_SETTINGS).map((name) => [name, ''])),
      VITRINE_BACKUP_DIR: '',
      ...Object.fromEntries(Object.values(BACKUP_SETTINGS.bucket).map((name) => [name, ''])),
      PORT: '0',
      VITRINE_DATA_DIR: dataDir,
      ...env,
    },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, output, ended };
}

export function run(dataDir, args, env = {}) {
  return launch(dataDir, args, env).ended;
}

/** Resolves once the server has said where it is. */
export async function serve(dataDir, env = {}, program = undefined) {
  const { child, output, ended } = launch(dataDir, program ? [] : ['serve'], env, program);
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /running at (\S+)\nData folder: .*\n/.exec(output.stdout);
      if (address) resolve(address[1]);
    });
    ended.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)));
  });
  function stop(signal = 'SIGINT') {
    child.kill(signal);
    return ended;
  }
  return { url, pid: child.pid, output, stop };
}
