import { Command, InvalidArgumentError } from 'commander';

/** In the order that they run in. */
export const PARTS = [
  'import',
  'export',
  'pages',
  'views',
  'search',
  'deep',
  'statistics',
  'sorts',
  'custom',
  'projections',
  'browser',
  'load',
  'directus-import',
] as const;

export type Part = (typeof PARTS)[number];

export interface Options {
  sizes: number[];
  csv?: string;
  only?: Part[];
  work?: string;
  out: string;
  budget: number;
  loadSeconds: number;
  directus: boolean;
  trigrams: boolean;
}

function readSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function readSizes(text: string): number[] {
  const sizes = [...new Set(text.split(',').map(Number))].sort((a, b) => a - b);
  if (sizes.every((size) => Number.isInteger(size) && size >= 1000)) return sizes;
  throw new InvalidArgumentError('Each must be a whole number of at least 1000.');
}

function readParts(text: string): Part[] {
  const names = new Set(text.split(','));
  const parts = PARTS.filter((part) => names.has(part));
  if (parts.length === names.size) return parts;
  throw new InvalidArgumentError(`The parts are ${PARTS.join(', ')}.`);
}

export function readOptions(): Options {
  return new Command('npm run bench --')
    .description('Measures the production build, beside Directus on the same PostgreSQL.')
    .option('--sizes <counts>', 'the catalogues to generate', readSizes, [100_000, 1_000_000])
    .option('--csv <file>', 'measure this catalogue instead')
    .option('--only <parts>', `some of ${PARTS.join(',')}`, readParts)
    .option('--work <folder>', 'keep the files, the databases and Directus here for the next run')
    .option('--out <folder>', 'where results.md and results.json go', 'bench-results')
    .option(
      '--budget <seconds>',
      'how long to sample each scenario in each product',
      readSeconds,
      1,
    )
    .option('--load-seconds <seconds>', 'how long the readers and the writer run', readSeconds, 60)
    .option('--no-directus', 'measure Vitrine alone')
    .option('--trigrams', 'give Directus trigram indexes for its search', false)
    .parse()
    .opts<Options>();
}
