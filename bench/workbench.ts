import { existsSync } from 'node:fs';
import path from 'node:path';
import { writeOutput } from '#lib/cli/write-output.ts';
import type { Catalogue } from './catalogue/catalogues.ts';
import { exportedItems } from './catalogue/exported-items.ts';
import { type Profile, readProfile } from './catalogue/profile.ts';
import type { Options } from './options.ts';
import { type DirectusData, loadDirectus } from './products/directus/load.ts';
import { bootstrapDirectus, installDirectus } from './products/directus/program.ts';
import { send } from './products/http.ts';
import type { Postgres } from './products/postgres.ts';
import type { Endpoint } from './products/product.ts';
import { COLLECTION } from './products/vitrine/client.ts';
import { importCatalogue, readCustomFields, serve } from './products/vitrine/commands.ts';
import type { Run } from './results.ts';

/** What the parts share. Each function here makes what an earlier part or run has not left. */
export interface Workbench {
  options: Options;
  work: string;
  postgres: Postgres;
  /** The smallest first. */
  catalogues: Catalogue[];
  largest: Catalogue;
}

export function importAfresh({ postgres }: Workbench, catalogue: Catalogue): Promise<Run> {
  console.error(`Importing ${catalogue.csv}`);
  return postgres.create(`vitrine_${catalogue.key}`, (url) => importCatalogue(catalogue, url));
}

export async function vitrineDatabase(bench: Workbench, catalogue: Catalogue): Promise<string> {
  const name = `vitrine_${catalogue.key}`;
  if (!(await bench.postgres.has(name))) await importAfresh(bench, catalogue);
  return bench.postgres.urlOf(name);
}

function exportFile({ folder }: Catalogue): string {
  return path.join(folder, 'items.jsonl');
}

export async function downloadItems(server: Endpoint, catalogue: Catalogue): Promise<string> {
  const { body } = await send(server, `${COLLECTION}/export?format=jsonl&sort=id`);
  await writeOutput(body as unknown as AsyncIterable<Buffer>, exportFile(catalogue));
  return exportFile(catalogue);
}

/** The items as Vitrine has read them, ids included, which is what Directus is given. */
export async function itemsFile(bench: Workbench, catalogue: Catalogue): Promise<string> {
  if (existsSync(exportFile(catalogue))) return exportFile(catalogue);
  await using server = await serve(catalogue, await vitrineDatabase(bench, catalogue));
  return await downloadItems(server, catalogue);
}

export async function profileOf(bench: Workbench, catalogue: Catalogue): Promise<Profile> {
  return {
    ...(await readProfile(await itemsFile(bench, catalogue))),
    customFields: await readCustomFields(await vitrineDatabase(bench, catalogue)),
  };
}

export async function createDirectusDatabase(
  bench: Workbench,
  name: string,
  batches: DirectusData['batches'],
): Promise<void> {
  const folder = await installDirectus(bench.work);
  const profile = await profileOf(bench, bench.largest);
  await bench.postgres.create(name, async (url) => {
    await bootstrapDirectus(folder, url);
    await loadDirectus(url, { profile, batches, trigrams: bench.options.trigrams });
  });
}

export async function directusDatabase(bench: Workbench): Promise<string> {
  const { postgres, largest, options } = bench;
  const name = `directus_${largest.key}${options.trigrams ? '_trigrams' : ''}`;
  if (!(await postgres.has(name))) {
    console.error('Loading and indexing the items for Directus');
    await createDirectusDatabase(bench, name, exportedItems(await itemsFile(bench, largest)));
  }
  return postgres.urlOf(name);
}
