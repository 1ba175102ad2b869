import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { plainImage } from '#testing/seed.ts';
import { run } from './vitrine.ts';

export const MARKUP = '<img src=x onerror=alert(1)> & "co"';

const STAMPS = `name,summary,description,year,country,topics,price,currency,images
Penny Black,First adhesive stamp,"Engraved by Heath.
Printed in London.",1840,United Kingdom,Queens|Classics,250,GBP,black.png|blue.png
Twopenny Blue,Its companion,,1840,United Kingdom,Queens,400,GBP,blue.png
Cérès,The harvest goddess,,1849,France,Classics,45,EUR,
Normandie,An ocean liner,,1935,France,"Ships|boat, sailing",12.5,EUR,
Bluenose,A racing schooner,,c.1928–30,Canada,"Ships|Classics|boat, sailing",65,USD,
Denarius,Silver,,63 BC,Roman Republic,,,,
"${MARKUP.replaceAll('"', '""')}",,,,,,,,
`;

function manyRows(): string {
  const rows = Array.from(
    { length: 1_000 },
    (_, at) => `No. ${at + 1},${1001 + at},Topic ${at % 300}`,
  );
  return ['name,year,topics', ...rows].join('\n');
}

/** Imports the CSV text, with any pictures in the folder that it names. */
export async function importText(dataDir, folder, slug, csv): Promise<void> {
  const file = path.join(folder, `${slug}.csv`);
  writeFileSync(file, csv);
  const args = ['import', file, '--collection', slug, '--images', folder];
  const { status, stderr } = await run(dataDir, args);
  if (status !== 0) throw new Error(stderr);
}

/** Fills the collections that the tests only read: `many`, and then `stamps`. */
export async function importCatalogues(dataDir, folder): Promise<void> {
  await plainImage(340, 400, 'black').toFile(path.join(folder, 'black.png'));
  await plainImage(400, 200, 'blue').toFile(path.join(folder, 'blue.png'));
  await importText(dataDir, folder, 'many', manyRows());
  await importText(dataDir, folder, 'stamps', STAMPS);
}
