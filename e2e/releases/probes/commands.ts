import { CABINET, get } from './fields.ts';

const command = (line, more = {}) => ({ command: line, ...more });
const commands = (lines) => lines.map((line) => command(line));

export const firstImport = [
  get('/', { note: 'while empty' }),
  get('/api/v1/collections', { note: 'while empty' }),
  command('import {files}/cabinet.csv --collection cabinet --images {files}/pictures'),
];

export const usage = commands([
  ...['', 'serve', 'import', 'preview', 'export', 'backup', 'restore', 'check'].map((name) =>
    `${name} --help`.trim(),
  ),
  ...['user', 'user add', 'user passwd'].map((name) => `${name} --help`),
  ...['--version', 'absent', 'check --colour', 'import {files}/cabinet.csv', 'backup'],
  ...['export --collection cabinet --format pdf', 'user add a@example.test --role king'],
  'import {files}/cabinet.csv --collection Not_A_Slug',
]);

export const previews = commands(
  [
    '{files}/cabinet.csv --images {files}/pictures.zip',
    ...['items.jsonl', 'nested.json', 'sheets.xlsx', 'unreadable.csv', 'ambiguous.csv'].map(
      (file) => `{files}/${file}`,
    ),
    '{files}/sheets.xlsx --sheet Coins',
    '{files}/sheets.xlsx --sheet Absent',
    '{files}/ambiguous.csv --decimal comma --date-order dmy --currency eur --topic-separator / --literal',
    '{files}/ambiguous.csv --decimal dot --date-order mdy --topic-separator none --skip Note --no-literal',
    '{files}/headerless.txt --no-header --delimiter ! --map name=1 --map year=2 --map custom.land=3',
    '{files}/changes.csv --map colour=Name',
    '{files}/changes.csv --map name=Absent',
    '{files}/changes.csv --decimal x',
    '{files}/absent.csv',
    ...['german-excel.csv', 'title-and-footer.csv', 'unclosed-quote.csv', 'unicode-text.txt'].map(
      (file) => `{cases}/${file}`,
    ),
    '{cases}/cyrillic.csv --encoding windows-1251',
    '{cases}/title-and-footer.csv --header-row 4 --no-footer',
  ].map((rest) => `preview ${rest}`),
);

export const exportCommands = [
  ...commands([
    'export --collection cabinet --filter topic=Myths',
    'export --collection cabinet --format jsonl --filter custom.mint=true --filter year=..1900 --sort -year --fields name,price',
    'export --collection cabinet --filter year=x',
    'export --collection absent',
  ]),
  command('export --collection cabinet --filter has=image --output {scratch}/out.xlsx', {
    file: 'out.xlsx',
  }),
];

/** An address in a setting is that of the test's own server, in case a refusal ever fails. */
const bucket = {
  VITRINE_S3_ENDPOINT: '{url}',
  VITRINE_S3_BUCKET: 'bucket',
  VITRINE_S3_ACCESS_KEY_ID: 'id',
  VITRINE_S3_SECRET_ACCESS_KEY: 'secret',
};

export const settings = [
  ...[
    { DATABASE_URL: '{url}' },
    { PORT: 'eighty' },
    { VITRINE_HOST: '0.0.0.0' },
    { VITRINE_PUBLIC_URL: 'not-an-address' },
    { VITRINE_SHARED_DIR: '{scratch}', VITRINE_S3_BUCKET: 'bucket' },
    { ...bucket, VITRINE_S3_SECRET_ACCESS_KEY: '' },
    { ...bucket, VITRINE_S3_REGION: 'no region' },
    { ...bucket, VITRINE_S3_PREFIX: 'no prefix' },
  ].map((env) => command('serve', { env })),
  command('serve --port 70000'),
  command('export --collection cabinet --filter q=penny --fields name', {
    env: {
      DATABASE_URL: '{database}',
      VITRINE_DATA_DIR: '{scratch}/elsewhere',
      VITRINE_SHARED_DIR: '{dataDir}',
    },
  }),
];

export const imports = [
  command('import {files}/changes.csv --collection cabinet --key reference'),
  get(`${CABINET}/items?has=reference&sort=reference&fields=name,price,custom,version`),
  command('import {files}/items.jsonl --collection second'),
  command('import {files}/items.jsonl --collection second', { note: 'again' }),
  command('import {files}/items.jsonl --collection second --again'),
  get('/api/v1/collections/second/export?format=jsonl'),
  command('import {scratch}/out.xlsx --collection copy --images {files}/pictures.zip'),
  get('/api/v1/collections/copy/export?format=jsonl'),
];

export const backups = [
  command('backup {scratch}/all.tar', { file: 'all.tar' }),
  { request: 'DELETE /api/v1/items/1' },
  ...commands([
    'restore {files}/cabinet.csv',
    'restore {scratch}/all.tar',
    'restore {scratch}/all.tar --overwrite --allow-missing-images',
  ]),
  get('/api/v1/items/1', { note: 'after the restore' }),
  get(`${CABINET}/items?q=penny&fields=name`, { note: 'after the restore' }),
  ...commands(['check', 'check --repair']),
];
