import { Problem } from '#lib/basics/errors/problem.ts';
import { appFile } from '#lib/basics/process/app-files.ts';
import type { ImportSource, ImportWarning } from '#lib/features/import/import-source.ts';
import { openImport } from '#lib/features/import/open-import.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';

const MATERIALS = [
  ...['Paper', 'Gold', 'Electrum', 'Silver', 'Copper'],
  ...['Bronze', 'Brass', 'Nickel', 'Cupronickel', 'Bimetallic'],
];

/** A CSV file cannot state a field's label, its type or the order of its choices. */
const CUSTOM_FIELDS: CustomFieldDefinition[] = [
  { key: 'kind', label: 'Kind', type: 'choice', choices: ['Stamps', 'Coins'] },
  { key: 'denomination', label: 'Denomination', type: 'text', choices: [] },
  { key: 'material', label: 'Material', type: 'choice', choices: MATERIALS },
];

/** The sample imports without warnings, so a warning means that its files are damaged. */
export function failOnWarning({ message }: ImportWarning): never {
  throw new Problem('unexpected', `The sample could not be loaded: ${message}`);
}

/** Opens the stamps and coins in `sample/` for import. */
export function sampleSource(): Promise<ImportSource> {
  return openImport(
    appFile('sample/items.csv'),
    { imagesDir: appFile('sample/images') },
    { collection: { currency: 'USD', customFields: CUSTOM_FIELDS }, onWarning: failOnWarning },
  );
}
