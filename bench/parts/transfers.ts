import { exportedItems } from '../catalogue/exported-items.ts';
import { peakMemory } from '../measure/memory.ts';
import { timed } from '../measure/sampling.ts';
import { recordMaker } from '../products/directus/load.ts';
import { installDirectus, serveDirectus } from '../products/directus/program.ts';
import { getJson, send } from '../products/http.ts';
import type { Endpoint } from '../products/product.ts';
import { serve } from '../products/vitrine/commands.ts';
import type { Results } from '../results.ts';
import {
  createDirectusDatabase,
  downloadItems,
  importAfresh,
  itemsFile,
  profileOf,
  vitrineDatabase,
  type Workbench,
} from '../workbench.ts';

const WARM_UP_ROWS = 100;
const DIRECTUS_ROWS = 1000;

export async function measureImports(bench: Workbench): Promise<Results['import']> {
  const runs = [];
  for (const catalogue of bench.catalogues) runs.push(await importAfresh(bench, catalogue));
  return runs;
}

/** Each on a server that has done nothing else, so that the peak is the export's. */
export async function measureExports(bench: Workbench): Promise<Results['export']> {
  const runs = [];
  for (const catalogue of bench.catalogues) {
    await using server = await serve(catalogue, await vitrineDatabase(bench, catalogue));
    const { ms } = await timed(() => downloadItems(server, catalogue));
    const peak = await peakMemory(server.pid);
    runs.push({ rows: (await profileOf(bench, catalogue)).itemCount, ms, peakMemory: peak });
  }
  return runs;
}

async function upload(directus: Endpoint, records: object[]): Promise<void> {
  const body = new FormData();
  body.set('file', new Blob([JSON.stringify(records)], { type: 'application/json' }), 'items.json');
  await (await send(directus, '/utils/import/item', { method: 'POST', body })).text();
}

async function firstRecords(bench: Workbench, count: number): Promise<object[]> {
  const toRecord = recordMaker(await profileOf(bench, bench.largest));
  const records: object[] = [];
  for await (const items of exportedItems(await itemsFile(bench, bench.largest))) {
    // With an id, Directus would first look for an item to update.
    records.push(...items.map((item) => ({ ...toRecord(item), id: undefined })));
    if (records.length >= count) break;
  }
  return records.slice(0, count);
}

/** Into empty tables, with the countries and topics already there and named by id. */
export async function measureDirectusImport(bench: Workbench): Promise<Results['directusImport']> {
  if (!bench.options.directus) return undefined;
  const name = 'directus_import';
  await createDirectusDatabase(bench, name, []);
  const folder = await installDirectus(bench.work);
  await using directus = await serveDirectus(folder, bench.postgres.urlOf(name));

  const records = await firstRecords(bench, DIRECTUS_ROWS);
  await upload(directus, records.slice(0, WARM_UP_ROWS));
  const { ms } = await timed(() => upload(directus, records));

  const { data } = await getJson<{ data: unknown[] }>(directus, '/items/item?fields=id&limit=-1');
  if (data.length <= records.length) throw new Error(`Directus stored only ${data.length} rows.`);
  return { rows: records.length, ms, peakMemory: await peakMemory(directus.pid) };
}
