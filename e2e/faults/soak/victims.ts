import { setTimeout as sleep } from 'node:timers/promises';
import { isStillRunning } from '#lib/storage/database/embedded/pid-file.ts';
import { postmaster, query } from '../../support/database.ts';
import { launch } from '../../support/vitrine.ts';
import { killPostgres, signalProcess } from '../harm.ts';

/** The server and any command. The wizard's process ends by itself when its server has gone. */
function killVitrine({ server, commands }) {
  for (const command of commands) command.kill('SIGKILL');
  process.kill(server.pid, 'SIGKILL');
}

/** Gives its id. Once that has gone, PostgreSQL ends the others and recovers as after a crash. */
async function killOneBackend({ dataDir }) {
  const [{ pid }] = await query(
    dataDir,
    `select pid from pg_stat_activity where application_name = 'vitrine'
     order by backend_xid is null, state_change desc limit 1`,
  );
  // It may have ended by itself since.
  return signalProcess(pid, 'SIGKILL') ? pid : killOneBackend({ dataDir });
}

/** Each resolves right after its signal, before any request can have noticed. */
export const VICTIMS = {
  Vitrine: { weight: 3, endsServer: true, kill: killVitrine },
  'Vitrine and PostgreSQL': {
    weight: 2,
    endsServer: true,
    kill: (round) => killPostgres(round.dataDir).then(() => killVitrine(round)),
  },
  'all of PostgreSQL': { weight: 3, kill: ({ dataDir }) => killPostgres(dataDir) },
  'PostgreSQL’s main process': {
    weight: 1,
    kill: async ({ dataDir }) => void process.kill((await postmaster(dataDir)).pid, 'SIGKILL'),
  },
  'one PostgreSQL backend': { weight: 1, kill: killOneBackend },
};

/** A second blow, while the server starts and its database recovers from the first. */
export async function killDuringStart(dataDir, afterMs) {
  const { child, ended } = launch(dataDir, ['serve']);
  await sleep(afterMs);
  child.kill('SIGKILL');
  const running = await postmaster(dataDir);
  if (running && (await isStillRunning(running))) {
    await killPostgres(dataDir).catch((error) => {
      // A server that finds the last one's processes still there ends by itself.
      if (!['ESRCH', 'ENOENT'].includes(error.code)) throw error;
    });
  }
  await ended;
}
