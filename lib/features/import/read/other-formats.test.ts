import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { importContent } from '#testing/import-files.ts';
import { plainImage } from '#testing/seed.ts';
import { zipOf } from '#testing/zip-of.ts';

const WORD_TYPES =
  '<Types><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>';

test.each([
  [/a PDF document\. Export/, '%PDF-1.7\n'],
  [/a web page\. Open it/, '<html><table><tr><td>A</td></tr></table></html>'],
  [
    /a GCstar collection.*Export, CSV/,
    '<?xml version="1.0"?>\n<collection type="GCfilms" items="1">',
  ],
  [/a FileMaker file.*Export Records/, '<?xml version="1.0"?><FMPXMLRESULT>'],
  [/XML other than Tellico’s\. Export/, '<items>\n<item name="A"/></items>'],
  [
    /an Access database.*External Data/,
    Buffer.from(`\0\x01\0\0Standard ACE DB${'\0'.repeat(40)}x`),
  ],
  [
    /a text document\. Copy/,
    zipOf({ '[Content_Types].xml': WORD_TYPES, 'word/document.xml': '<a/>' }),
  ],
  [/a ZIP archive.*Unpack/, zipOf({ 'list.csv': 'name\nA' })],
  [/an archive\. Unpack/, gzipSync('name\nA\n'.repeat(9))],
  [/a picture/, plainImage().png().toBuffer()],
  [/does not know\. Export it as CSV/, Buffer.from([1, 2, 3, 4, 5, 6, 7, 8, 1, 2, 3])],
])('refuses with %s', async (message, content) => {
  await expect(importContent(await content)).rejects.toThrow(message);
});
