import path from 'node:path';
import { appFile } from '#lib/basics/process/app-files.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import { chooseNode } from '../../../bin/runtime.js';
import type { Catalogue } from '../../catalogue/catalogues.ts';
import { timed } from '../../measure/sampling.ts';
import type { Run } from '../../results.ts';
import { type Child, startChild } from '../child.ts';
import { connect } from '../postgres.ts';

export const SLUG = 'bench';

export interface Server extends AsyncDisposable {
  origin: string;
  pid: number | undefined;
}

/** On Vitrine's own Node, so that the launcher stays in the process whose memory is watched. */
function launch({ folder }: Catalogue, databaseUrl: string, args: string[]): Child {
  // The user's own settings would change what is measured, or point at their own pictures.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('VITRINE_'));
  return startChild(chooseNode(), [appFile('bin/vitrine.js'), ...args], {
    env: {
      ...(Object.fromEntries(inherited) as NodeJS.ProcessEnv),
      DATABASE_URL: databaseUrl,
      VITRINE_DATA_DIR: path.join(folder, 'data'),
    },
  });
}

export async function importCatalogue(catalogue: Catalogue, databaseUrl: string): Promise<Run> {
  // Untimed, since the launcher may first have to install the dependencies.
  await launch(catalogue, databaseUrl, ['--version']).finished();
  const args = ['import', catalogue.csv, '--collection', SLUG];
  const { ms, value } = await timed(() => launch(catalogue, databaseUrl, args).finished());
  await using database = await connect(databaseUrl);
  const { rows } = await database.query<{ count: string }>('select count(*) from item');
  return { rows: Number(rows[0]?.count), ms, peakMemory: value };
}

export async function readCustomFields(databaseUrl: string): Promise<CustomFieldDefinition[]> {
  await using database = await connect(databaseUrl);
  const { rows } = await database.query<CustomFieldDefinition>(
    'select key, label, type, choices from custom_field order by position',
  );
  return rows;
}

export async function serve(catalogue: Catalogue, databaseUrl: string): Promise<Server> {
  await using opened = new AsyncDisposableStack();
  // As a second server would, so that the daily backup does not run during the measurements.
  const backupHolder = opened.use(await connect(databaseUrl));
  await backupHolder.query('select pg_advisory_lock($1)', [ADVISORY_LOCKS.automaticBackups]);

  const child = opened.use(launch(catalogue, databaseUrl, ['serve', '--port', '0']));
  const origin = await child.printed(/running at (\S+)\n/);
  const kept = opened.move();
  return { origin, pid: child.pid, [Symbol.asyncDispose]: () => kept.disposeAsync() };
}
