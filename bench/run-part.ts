import { nth } from './catalogue/random.ts';
import { peakMemory } from './measure/memory.ts';
import type { Part } from './options.ts';
import { measureBrowser } from './parts/browser/browser.ts';
import { measureLoad } from './parts/load.ts';
import { measureProjections } from './parts/projections.ts';
import { type Contest, measureScenario } from './parts/reads.ts';
import { measureDirectusImport, measureExports, measureImports } from './parts/transfers.ts';
import type { Product } from './products/product.ts';
import type { Results } from './results.ts';
import { type ReadPart, SCENARIOS } from './scenarios.ts';
import type { Servers } from './servers.ts';
import { profileOf, vitrineDatabase, type Workbench } from './workbench.ts';

export interface PartContext {
  bench: Workbench;
  servers: Servers;
  /** For a failure that leaves the rest of the part worth measuring. */
  onFailure: Contest['onFailure'];
}

/** The sorts are many and alike, and the views decide the main target. */
const BUDGET_SHARES: Partial<Record<ReadPart, number>> = { sorts: 0.5, views: 2 };

async function runReads(part: ReadPart, context: PartContext): Promise<Partial<Results>> {
  const { bench, servers, onFailure } = context;
  const vitrines = await servers.vitrines();
  const directus = await servers.directus();
  await bench.postgres.warm();
  const seconds = bench.options.budget * (BUDGET_SHARES[part] ?? 1);

  const measured = [];
  for (const scenario of SCENARIOS[part]) {
    measured.push(await measureScenario(scenario, { vitrines, directus, seconds, onFailure }));
  }
  const browsingMemory = {
    vitrine: await Promise.all(vitrines.map(({ pid }) => peakMemory(pid))),
    directus: await peakMemory(directus?.pid),
  };
  return { [part]: measured, browsingMemory };
}

/** Gives the results that the part adds. */
export async function runPart(part: Part, context: PartContext): Promise<Partial<Results>> {
  const { bench, servers, onFailure } = context;
  const { largest, options } = bench;
  async function vitrine(): Promise<Product> {
    const vitrines = await servers.vitrines();
    await bench.postgres.warm();
    return nth(vitrines, vitrines.length - 1);
  }

  switch (part) {
    case 'import':
      return { import: await measureImports(bench) };
    case 'export':
      return { export: await measureExports(bench) };
    case 'directus-import':
      return { directusImport: await measureDirectusImport(bench) };
    case 'projections': {
      const profile = await profileOf(bench, largest);
      return {
        projections: await measureProjections(await vitrineDatabase(bench, largest), profile),
      };
    }
    case 'browser':
      return { browser: await measureBrowser(await vitrine()) };
    case 'load':
      return { load: await measureLoad(await vitrine(), options.loadSeconds, onFailure) };
    case 'pages':
    case 'views':
    case 'search':
    case 'deep':
    case 'statistics':
    case 'sorts':
    case 'custom':
      return runReads(part, context);
  }
}
