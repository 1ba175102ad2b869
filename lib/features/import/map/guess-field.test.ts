import { expect, test } from 'vitest';
import { fileWith, importContent, importFile } from '#testing/import-files.ts';
import { openImport } from '../open-import.ts';

const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

/** The header of each built-in field's column. */
function builtIn({ columns }) {
  const read = columns.filter(({ field }) => field && !field.startsWith('custom.'));
  return Object.fromEntries(read.map(({ field, header }) => [field, header]));
}

test.each([
  ['Wine name,Vintage\nLytton,2015\nBrut,N.V.\nRosé,N.V.', { name: 'Wine name', year: 'Vintage' }],
  [
    'Münzname;Ursprungsland;Kaufjahr;Herstellungsjahr\nEiche;Deutschland;2019;1950',
    { name: 'Münzname', country: 'Ursprungsland', year: 'Herstellungsjahr' },
  ],
  ['Nom,Émis le,Date d’expiration\nPhare,1971-04-02,1975-01-01', { name: 'Nom', year: 'Émis le' }],
  ['品名,国名,発行年\n桜切手,日本,1872', { name: '品名', country: '国名', year: '発行年' }],
  ['originalname,objectname\nDie Siedler,Catan', { name: 'objectname' }],
  ['objectname,Vintage\n1830,"2,011"', { name: 'objectname', year: 'Vintage' }],
  ['Mint,Title\nDenver,Morgan\nCarson,Morgan\nDenver,Peace', { name: 'Title' }],
  ['Name,Set name\nBolt,Alpha\nBolt,Beta\nBolt,Revised', { name: 'Name' }],
  ['Title,Name\nMr,Abel\nMr,Cain\nMrs,Eve', { name: 'Name' }],
  ['Wine,Designation\nRed,Reserve\nWhite,Reserve\nPink,Brut', { name: 'Wine' }],
  ['Model,Item\nTolomeo,Lamp', { name: 'Item' }],
  [
    'Name,Date,Year founded\nA,unknown,1850\nB,n.d.,1860\nC,1920,1870',
    { name: 'Name', year: 'Date' },
  ],
  ['Title,Year of reprint\nJug,1990', { name: 'Title' }],
  ['Label,Title\nWarp,Blue', { name: 'Title' }],
  [
    'Title,Year sold,Seller country,Minted,Inspection date\nJug,2019,Peru,350,2020-01-02',
    { name: 'Title' },
  ],
  ['Title,Country code name\nJug,red', { name: 'Title' }],
  ['Title,Year,Issued\nA,,1901\nB,,1902', { name: 'Title', year: 'Issued' }],
  ['Title,Year,Date\nA,first,1901\nB,second,1902', { name: 'Title', year: 'Date' }],
  ['Title,Name\nOnly one,Jug\n,Cup\n,Bowl', { name: 'Name' }],
  ['Title,Object\nUntitled,Jug\nUntitled,Jug\nSpring,Jug', { name: 'Title' }],
  ['Cuvée,Bezeichnung\nHügel,Unbekannt\nFluss,Unbekannt\nWald,Reserve', { name: 'Cuvée' }],
  ['Artist,Title\nAnna,Untitled\nBeth,Untitled\nCarl,Spring', { name: 'Title' }],
  ['name,year\nSame,\nSame,\nSame,', { name: 'name', year: 'year' }],
])('goes by the words and the values of %j', async (csv, fields) => {
  expect(builtIn((await importContent(csv)).source)).toEqual(fields);
});

test.each(['Artist name', 'Username', 'Folder Name'])(
  'does not take %s for the name',
  async (header) => {
    await expect(importContent(`${header},Year\nAnna,1900`)).rejects.toThrow('--map name=COLUMN');
  },
);

test('warns of a close call, and of a header that lost to the values', async () => {
  const close = await importContent('Title,Release year,Year made\nA,1990,1989');
  expect(messages(close)).toMatch(/"Release year" is read as the year, though "Year made"/);
  const overruled = await importFile('testing/cases/files/wine-designation.csv');
  expect(messages(overruled)).toMatch(/"Wine" is read as the name, though "Designation"/);
  expect(messages(await importContent('Title,Year,Date\nA,1990,1990-03-01'))).toBe('');
});

test('points out years and countries under any header, which only the wizard takes', async () => {
  const csv = 'Title,When,From,Born,Depth\nJug,1901,France,1850,900\nCup,1950,Japón,1860,1000';
  const { source, items } = await importContent(csv);
  expect(items[0]).toMatchObject({ year: null, country: null, custom: { when: '1901' } });
  expect(source.columns.map(({ suggestedField }) => suggestedField)).toEqual([
    undefined,
    'year',
    'country',
    undefined,
    undefined,
  ]);

  const proposed = await openImport(fileWith(csv), {}, { onWarning() {}, takesSuggestions: true });
  expect(builtIn(proposed)).toEqual({ name: 'Title', year: 'When', country: 'From' });
});

test('takes zeros for the quantity only in an update, or under its own header', async () => {
  const csv = 'Title,Copies\nA,0\nB,0';
  const first = await importContent(csv);
  expect(first.items[0]).toMatchObject({ quantity: 1, custom: { copies: '0' } });
  expect(messages(first)).toContain('--map quantity=');
  const update = await openImport(fileWith(csv), {}, { onWarning() {}, isUpdate: true });
  expect(builtIn(update).quantity).toBe('Copies');
  expect((await importContent('name,quantity\nA,0')).items[0].quantity).toBe(0);
  expect((await importContent('Title,Copies\nA,0\nB,2')).items[0].quantity).toBe(0);
});

test.each([
  ['Name;Valore;Valuta\nA;500;Lire', undefined],
  ['Name;Wert;Einheit\nA;3;Kreuzer', undefined],
  ['Name;Value;Coin type\nA;2;Francs', undefined],
  ['Name;Value;Unit;Estimate\nA;2;Euro;7', 'Estimate'],
  ['Name;Value;Country\nA;120;France', 'Value'],
  ['Name;Value;Denomination\nA;45.50;Dollar', 'Value'],
  ['Name;Value;Unit\nA;137.25;box', 'Value'],
  ['Name;Denomination;Value\nA;5 Francs;20', 'Value'],
  ['Name;Value;Unit\nA;£2;Francs', 'Value'],
])('tells a face value from the price in %j', async (csv, price) => {
  expect(builtIn((await importContent(csv)).source).price).toBe(price);
});

test('warns that a value beside a currency may be a face value, and names the option', async () => {
  const read = await importFile('testing/cases/files/face-value-beside-currency.csv');
  expect(messages(read)).toMatch(/"Value".*face values.*--map/);
  expect(messages(await importContent('Name,Value,Currency\nA,17.35,EUR'))).toBe('');
});

test('keeps the currency of a denomination as a field, and gives the price the fallback', async () => {
  const read = await importFile('testing/cases/files/face-currency-on-price.csv');
  expect(read.items.map(({ price, custom }) => [price.currency, custom.currency])).toEqual([
    ['USD', 'NOK'],
    ['USD', 'JPY'],
    ['USD', 'MXN'],
  ]);
  expect(messages(read)).toContain('Prices with no currency');
});

test.each([
  ['Name,Denomination,Price,Currency\nA,5,1.20,NOK\nB,5,1.20,JPY', 'NOK'],
  ['Name,Denomination,Currency,Price\nA,5,NOK,1.20\nB,5,JPY,1.20', 'USD'],
  ['Name,Face value,Currency,Year,Cost,Cost currency\nA,5,NOK,1990,1.20,CHF', 'CHF'],
  ['pp_currency,Name,pricepaid\nCHF,A,1.20', 'CHF'],
  ['Coin currency,Name,Price\nCHF,A,1.20', 'USD'],
  ['Name,Price,Face value currency\nA,1.20,CHF', 'USD'],
  ['Name,Price,In\nA,1.20,CHF', 'CHF'],
])('finds the currency of the price in %j', async (csv, currency) => {
  expect((await importContent(csv)).items[0].price.currency).toBe(currency);
});

test('does not move the name to a column that the collection has as a field', async () => {
  const collection = {
    currency: 'EUR',
    customFields: [{ key: 'name', label: 'Name', type: 'text', choices: [] }],
  };
  const { source } = await importContent('Title,Name\nJug,Abel\nJug,Cain\nCup,Eve', {}, collection);
  expect(builtIn(source)).toEqual({ name: 'Title' });
});
