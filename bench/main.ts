import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { type Catalogue, generatedCatalogue, givenCatalogue } from './catalogue/catalogues.ts';
import { nth } from './catalogue/random.ts';
import { timed } from './measure/sampling.ts';
import { type Options, PARTS, readOptions } from './options.ts';
import { openPostgres } from './products/postgres.ts';
import { markdownReport } from './report/markdown.ts';
import { saveResults, startResults } from './report/results-file.ts';
import type { Results } from './results.ts';
import { runPart } from './run-part.ts';
import { openServers } from './servers.ts';
import type { Workbench } from './workbench.ts';

/** npm moves to the checkout, but a path means the folder that it was typed in. */
function typedPath(text: string): string {
  return path.resolve(process.env.INIT_CWD ?? '.', text);
}

async function findCatalogues(work: string, { csv, sizes }: Options): Promise<Catalogue[]> {
  if (csv !== undefined) return [await givenCatalogue(work, typedPath(csv))];
  const catalogues = [];
  for (const size of sizes) catalogues.push(await generatedCatalogue(work, size));
  return catalogues;
}

async function openWorkbench(options: Options, opened: AsyncDisposableStack): Promise<Workbench> {
  const work = options.work
    ? typedPath(options.work)
    : await mkdtemp(path.join(tmpdir(), 'vitrine-bench-'));
  if (!options.work) opened.defer(() => rm(work, { recursive: true }));
  const catalogues = await findCatalogues(work, options);
  const postgres = opened.use(await openPostgres(path.join(work, 'database')));
  return { options, work, postgres, catalogues, largest: nth(catalogues, catalogues.length - 1) };
}

async function run(options: Options): Promise<Results> {
  await using opened = new AsyncDisposableStack();
  const interruptSignal = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      if (interruptSignal.signal.aborted) return;
      interruptSignal.abort();
      void opened.disposeAsync().finally(() => process.exit(1));
    });
  }
  const bench = await openWorkbench(options, opened);
  const servers = opened.use(openServers(bench));
  const out = typedPath(options.out);
  const results = await startResults(bench, out);

  for (const part of options.only ?? PARTS) {
    const failures: string[] = [];
    const onFailure = (message: string): void => {
      failures.push(message);
      if (!interruptSignal.signal.aborted) console.error(`FAILED in ${part}: ${message}`);
    };
    const { ms, value } = await timed(() =>
      runPart(part, { bench, servers, onFailure }).catch((error: unknown) =>
        onFailure(errorMessage(error)),
      ),
    );
    // The signal's handler is closing everything, and will end the process.
    if (interruptSignal.signal.aborted) await new Promise(() => undefined);
    Object.assign(results, value).failures[part] = failures;
    await saveResults(results, out);
    console.error(`Measured ${part} in ${Math.round(ms / 1000)} s`);
  }
  return results;
}

const results = await run(readOptions());
console.log(markdownReport(results));
if (Object.values(results.failures).flat().length > 0) process.exitCode = 1;
