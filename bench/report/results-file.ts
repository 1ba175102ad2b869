import { mkdir, readFile } from 'node:fs/promises';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import path from 'node:path';
import { ifMissing } from '#lib/storage/files/if-missing.ts';
import { writeAtomically } from '#lib/storage/files/write-atomically.ts';
import { DIRECTUS_VERSION } from '../products/directus/program.ts';
import type { Results } from '../results.ts';
import type { Workbench } from '../workbench.ts';
import { markdownReport } from './markdown.ts';

const JSON_FILE = 'results.json';

function describeMachine({ postgres }: Workbench): string {
  const processor = `${availableParallelism()} cores (${cpus()[0]?.model.trim() ?? 'unknown'})`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const programs = `Node ${process.versions.node}, PostgreSQL ${postgres.version} and Directus ${DIRECTUS_VERSION}`;
  return `${processor} with ${memory}, under ${type()}, with ${programs}`;
}

/** A run of only some parts keeps the others from the run before, if that measured the same. */
export async function startResults(bench: Workbench, folder: string): Promise<Results> {
  const fresh: Results = {
    catalogues: bench.catalogues.map(({ label }) => label),
    machine: describeMachine(bench),
    trigrams: bench.options.trigrams,
    failures: {},
  };
  const text = await readFile(path.join(folder, JSON_FILE), 'utf8').catch(ifMissing);
  if (text === undefined || bench.options.only === undefined) return fresh;

  const earlier = JSON.parse(text) as Results;
  const setUp = ({ catalogues, machine, trigrams }: Results): string =>
    JSON.stringify([catalogues, machine, trigrams]);
  return setUp(earlier) === setUp(fresh) ? earlier : fresh;
}

export async function saveResults(results: Results, folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  await writeAtomically(
    path.join(folder, JSON_FILE),
    Buffer.from(JSON.stringify(results, null, 2)),
  );
  await writeAtomically(path.join(folder, 'results.md'), Buffer.from(markdownReport(results)));
}
