import { describe, expect, test } from 'vitest';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { importColumn, importContent } from '../../../../testing/import-files.ts';
import type { ImportOptions } from '../import-options.ts';
import { HEADER_SYNONYMS } from './header-synonyms.ts';
import { foldHeader } from './match-header.ts';

async function fieldsOf(headers: string, options?: ImportOptions): Promise<string> {
  const row = headers.split(',').map(() => '1');
  const { source } = await importContent(`${headers}\n${row.join(',')}\n`, options);
  return source.columns.map(({ field }) => field).join(',');
}

test.each([
  'BEZEICHNUNG,Land,Praegejahr,Kaufpreis,Stückzahl',
  "Intitulé,Pays,Annee,Prix d'achat,Qté",
  'Nombre de la obra,País,Año,Precio,Cantidad',
  'Nome,País de origem,Ano,Preço,Quantidade',
  'Titolo,Paese,Anno,Prezzo in €,Quantità',
  'Naam,Land,Jaartal,Prijs,Aantal',
  'Tytul,Kraj,Rok,Cena (zł),Ilość',
  'Название,Страна,Год выпуска,Цена,Кол-во',
  'itemName,country_of_origin,dc:date,price_usd,QTY',
])('understands %s', async (headers) => {
  expect(await fieldsOf(headers)).toBe('name,country,year,price,quantity');
});

test.each([
  ['Catalog#,Title,Released,Date Added', 'reference,name,year,custom.date_added'],
  ['Book Id,Title,Year Published,Bookshelves', 'reference,name,year,topics'],
  ['Folder Name,Card Name,Set Name', 'custom.folder_name,name,custom.set_name'],
  ['ID,Title,Inventory no.,Face value', 'custom.id,name,reference,custom.face_value'],
  ['Title,dc.subject,dc.subject,Genre', 'name,topics,topics,custom.genre'],
])('gives each field its best column in %s', async (headers, fields) => {
  expect(await fieldsOf(headers)).toBe(fields);
});

test('no header is a synonym of two fields', () => {
  const keys = Object.values(HEADER_SYNONYMS).flatMap(({ tiers, doubtful = '' }) => [
    ...new Set([...tiers, doubtful].join().split(/[,\n]/).map(foldHeader).filter(Boolean)),
  ]);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('takes "Value" for the price only if its cells are prices', async () => {
  expect((await importColumn('Value', ['£3'])).items[0]?.price?.amount).toBe('3.00');
  expect((await importColumn('Value', ['1d'])).items[0]?.custom).toEqual({ value: '1d' });
});

test('leaves the choice between prices in several currencies to the user', async () => {
  const headers = 'Title,Price GBP,Price EUR';
  expect(await fieldsOf(headers)).toBe('name,custom.price_gbp,custom.price_eur');
  expect(await fieldsOf(headers, { currency: 'EUR' })).toBe('name,custom.price_gbp,price');
});

test('asks for the name when no column has it', async () => {
  await expect(fieldsOf('Country,Year')).rejects.toThrow('--map name=COLUMN');
});

test('lets --map overrule a guess, and use one column twice', async () => {
  const map = { name: 'code', reference: 'Code', 'custom.born': 'Year' };
  const { items } = await importContent('Title,Code,Year\nA,X1,1900\n', { map });
  expect(items[0]).toMatchObject({ name: 'X1', reference: 'X1', year: null });
  expect(items[0]?.custom).toEqual({ born: '1900', title: 'A' });
});

test.each<ImportOptions>([
  { map: { colour: 'Title' } },
  { map: { name: 'Nowhere' } },
  { map: { name: ['Title', 'Year'] } },
  { map: { name: 'Title' }, skip: ['Title'] },
])('refuses %j as wrong usage', async (options) => {
  await expect(fieldsOf('Title,Year', options)).rejects.toMatchObject({ kind: 'malformed' });
});

test('reads an id only from a column that is mapped to it', async () => {
  const csv = 'id,name\n7,A\n';
  expect((await importContent(csv)).rows).toMatchObject([
    { id: undefined, draft: { reference: '7' } },
  ]);
  expect((await importContent(csv, { map: { id: 'id' } })).rows[0]?.id).toBe(7);
  await expect(importColumn('Key', ['x7'], { map: { id: 'Key' } })).rejects.toThrow('Row 2');
});

test.each([
  ['number', ['5.90', 'NA', '-2']],
  ['text', ['00412', '7']],
  ['text', ['9780141036144']],
  ['text', ['4', 'about 5']],
  ['date', ['2021-02-04', '5 March 2021']],
  ['boolean', ['Yes', 'nein']],
  ['link', ['https://example.org/a']],
  ['text', ['javascript:void(0)']],
  ['choice', Array.from({ length: 20 }, (_, index) => (index % 2 ? 'VF' : 'XF'))],
])('makes a %s field for %j', async (type, cells) => {
  const { source } = await importColumn('Extra', cells);
  expect(source.customFields).toMatchObject([{ key: 'extra', label: 'Extra', type }]);
});

describe("a collection's own fields", () => {
  const collection = (field: Partial<CustomFieldDefinition>) => ({
    currency: 'EUR',
    customFields: [{ key: 'kept', label: 'Notes', type: 'text' as const, choices: [], ...field }],
  });

  test.each(['NOTES', 'kept', 'custom.kept'])('are found under the header %s', async (header) => {
    const { items, source } = await importColumn(header, ['12'], {}, collection({}));
    expect(items[0]).toMatchObject({ description: null, custom: { kept: '12' } });
    expect(source.customFields).toEqual(collection({}).customFields);
  });

  test('keep their type, and a cell that does not fit stays on the item', async () => {
    const existing = collection({ type: 'number' });
    const { items, warnings } = await importColumn('Notes', ['1,5', 'heavy'], {}, existing);
    expect(items.map(({ custom }) => custom)).toEqual([
      { kept: '1.5' },
      { notes_as_written: 'heavy' },
    ]);
    expect(warnings).toMatchObject([{ row: 3 }]);
  });

  test('gain new choices, and keep the spelling of the old ones', async () => {
    const existing = collection({ type: 'choice', choices: ['VF'] });
    const { items, source } = await importColumn('Notes', ['vf', 'XF'], {}, existing);
    expect(items.map(({ custom }) => custom.kept)).toEqual(['VF', 'XF']);
    expect(source.customFields[0]?.choices).toEqual(['VF', 'XF']);
    expect(existing.customFields[0]?.choices).toEqual(['VF']);
  });
});
