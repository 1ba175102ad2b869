import { expect, test } from 'vitest';
import { fileWith, folderWith, importContent } from '#testing/import-files.ts';
import { zipOf } from '#testing/zip-of.ts';

const FIELDS = `
  <field name="title" title="Titel" type="1" flags="32"><prop name="template">%{Wert} %{year}</prop></field>
  <field name="face" title="Wert" type="1" flags="0"/>
  <field name="year" title="Prägung" type="6" flags="1"/>
  <field name="grade" title="Erhaltung" type="3" allowed="Stempelglanz;Sehr schön"/>
  <field name="maker" title="Graveur" type="1" flags="7"/>
  <field name="keyword" title="Stichworte" type="1" flags="7"/>
  <field name="gift" title="Geschenk" type="4"/>
  <field name="weight" title="Gewicht" type="6"/>
  <field name="cdate" title="Date Created" type="12"/>
  <field name="seen" title="Gesehen" type="12"/>
  <field name="sale" title="Verkäufe" type="8" flags="3"/>
  <field name="comments" title="Text" type="2"/>
  <field name="unused" title="Leer" type="1"/>
  <field name="image" title="Bild" type="10"/>`;

const ENTRY = `<entry id="1">
  <face>5 Mark</face><years><year>1951</year></years><grade>Sehr schön</grade>
  <makers><maker>Holl, Albert</maker><maker>Roth</maker></makers>
  <keywords><keyword>Adler, Wappen</keyword></keywords><gift>true</gift><weight>11.200</weight>
  <cdate><year>2012</year><month>5</month><day>4</day></cdate><seen><year>2001</year></seen>
  <sales><sale><column>Bonn</column><column>12</column></sale><sale><column>Ulm</column><column/></sale></sales>
  <comments>Kratzer &lt;b&gt;links&lt;/b&gt;&lt;br/&gt;a &lt; b</comments><image>a1.png</image>
</entry>`;

const tellico = (content, doctype = '') =>
  `<?xml version="1.0" encoding="UTF-8"?>${doctype}\n<tellico syntaxVersion="11"><collection>${content}</collection></tellico>`;
const COINS = `<fields>${FIELDS}</fields>${ENTRY}`;

async function picturesOf({ rows }) {
  return Promise.all(rows[0].pictures.map(async ({ read }) => String(await read())));
}

test('reads values by the names of their fields, and gives the others their titles and types', async () => {
  const { items, source } = await importContent(tellico(COINS));
  expect(items).toMatchObject([
    {
      name: '5 Mark 1951',
      year: 1951,
      topics: ['Adler, Wappen'],
      description: 'Kratzer links\na < b',
      price: null,
    },
  ]);
  expect(
    source.customFields.map(({ key, label, type }) => [label, type, items[0].custom[key]]),
  ).toEqual([
    ['Wert', 'text', '5 Mark'],
    ['Erhaltung', 'choice', 'Sehr schön'],
    ['Graveur', 'list', ['Holl, Albert', 'Roth']],
    ['Geschenk', 'boolean', true],
    ['Gewicht', 'number', '11.200'],
    ['Date Created', 'date', '2012-05-04'],
    ['Gesehen', 'number', '2001'],
    ['Verkäufe', 'text', 'Bonn | 12\nUlm'],
    ['Bild', 'text', 'a1.png'],
  ]);
  expect(source.customFields[1].choices).toEqual(['Stempelglanz', 'Sehr schön']);
});

test('finds pictures in the archive, in the XML, and in a folder', async () => {
  const zipped = await zipOf({ 'tellico.xml': tellico(COINS), 'images/a1.png': 'zipped' });
  const inline = tellico(`${COINS}<images><image id="a1.png">${btoa('inline')}</image></images>`);
  const imagesDir = folderWith({ 'a1.png': 'beside' });
  expect(await picturesOf(await importContent(zipped))).toEqual(['zipped']);
  expect(await picturesOf(await importContent(inline))).toEqual(['inline']);
  expect(await picturesOf(await importContent(tellico(COINS), { imagesDir }))).toEqual(['beside']);
});

test('reads values whose fields the file does not declare, and tells of loans', async () => {
  const entry =
    '<entry><title>A</title><authors><author>B</author><author>C</author></authors></entry>';
  const loans = '<borrowers><borrower><loan entryRef="1"/></borrower></borrowers>';
  const { items, warnings } = await importContent(
    tellico(`<fields><field name="_default"/></fields>${entry}${loans}`),
  );
  expect(items).toMatchObject([{ name: 'A', custom: { author: 'B; C' } }]);
  expect(warnings).toEqual([{ message: expect.stringContaining('1 loan') }]);
});

test('reads no entity that the file defines', async () => {
  const doctype = `<!DOCTYPE tellico [<!ENTITY other SYSTEM "file://${fileWith('text')}">]>`;
  const xml = tellico('<entry><title>&other;</title></entry>', doctype);
  await expect(importContent(xml)).rejects.toThrow('line 2: undefined entity');
});

test('refuses XML that is cut short, or beyond a limit', async () => {
  await expect(importContent(tellico(COINS).slice(0, -200))).rejects.toThrow('cut short');
  await expect(importContent(tellico(`<entry>${'<a/>'.repeat(100_001)}</entry>`))).rejects.toThrow(
    'limit of 100,000',
  );

  const file = await zipOf({ 'tellico.xml': tellico(COINS) });
  const unpackedSizeOffset = 24;
  file.writeUInt32LE(2 ** 30, file.indexOf('PK\x01\x02') + unpackedSizeOffset);
  await expect(importContent(file)).rejects.toThrow('limit of 250 MB');
});
