import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { importContent } from '../../../../testing/import-files.ts';

const encoded = (names: string[], encoding: string, addBOM = false) =>
  iconv.encode(`name,year\r\n${names.map((name) => `${name},1900\r\n`).join('')}`, encoding, {
    addBOM,
  });

test.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with or without its mark', async (name) => {
  for (const addBOM of [true, false]) {
    const { items, warnings } = await importContent(encoded(['Écu 切手'], name, addBOM));
    expect(items[0]?.name).toBe('Écu 切手');
    expect(warnings).toEqual([]);
  }
});

test.each([
  ['windows-1252', ['Café']],
  ['windows-1252', ['£5 note']],
  ['windows-1252', ['Écu d’or', 'Øresund', 'España', 'São Tomé', 'Mère']],
  ['windows-1252', ['“Penny” – 1½d', '20 €']],
  ['macintosh', ['Café à Genève', 'Österreich']],
  ['macintosh', ['Año nuevo', 'Exhibición']],
  ['macintosh', ['Müller', 'Vögel']],
  ['cp850', ['Müller', 'Vögel', 'Café']],
  ['windows-1250', ['Łódź', 'Książę', 'Złoty']],
  ['windows-1250', ['Přemysl', 'Český krejcar', 'Město', 'Tomáš']],
  ['iso-8859-2', ['Książę', 'Śląsk']],
  ['windows-1251', ['Рубль', 'Пять копеек']],
  ['koi8-r', ['Рубль', 'Пять копеек']],
  ['cp866', ['Рубль', 'Пять копеек']],
  ['windows-1253', ['Δραχμή', 'Ελληνικό νόμισμα']],
  ['windows-1254', ['Kuruş', 'Osmanlı altını', 'Dağ']],
  ['shift_jis', ['さくら切手', '日本の記念切手']],
  ['gbk', ['中国邮票', '纪念银币']],
  ['gbk', ['中国纪念邮票', 'Müller']],
  ['euc-kr', ['기념우표', '대한민국']],
])('recognises %s from %j, and says so', async (encoding, names) => {
  const { items, warnings } = await importContent(encoded(names, encoding));
  expect(items.map(({ name }) => name)).toEqual(names);
  expect(warnings).toEqual([{ message: expect.stringContaining('--encoding') }]);
});

test('notices a code page whose first accent comes late in the file', async () => {
  const names = [...Array.from({ length: 3000 }, () => 'plain '.repeat(10).trim()), 'Café'];
  const { items } = await importContent(encoded(names, 'windows-1252'));
  expect(items.at(-1)?.name).toBe('Café');
});

test('takes the encoding that the user names, if there is one of that name', async () => {
  const file = encoded(['č'], 'windows-1250');
  const { items } = await importContent(file, { encoding: 'cp1250' });
  expect(items[0]?.name).toBe('č');
  await expect(importContent(file, { encoding: 'x' })).rejects.toMatchObject({ kind: 'malformed' });
});
