import { expect, test } from 'vitest';
import { stagingWith } from '#testing/staged-import.ts';
import { testStorage } from '#testing/test-storage.ts';
import { withAnswer } from './choose-options.ts';
import { previewImport } from './preview-import.ts';
import { withStaging } from './wizard-steps.ts';

const context = await testStorage();

async function preview(csv, options = {}) {
  const id = await stagingWith(context, { 'items.csv': csv });
  return withStaging(context, id, (staging) =>
    previewImport({ staging, request: { options }, collection: undefined }),
  );
}

test.each([
  {
    csv: 'Title;Price (EUR)\nA;25.000',
    answers: ['25, with a decimal point', '25000, with a decimal comma'],
    draft: { price: { amount: '25000.00' } },
  },
  {
    csv: 'Title,Checked\nA,04/02/2021',
    answers: ['4 February 2021', '2 April 2021'],
    draft: { custom: { checked: '2021-04-02' } },
  },
  {
    csv: 'Title,Price\nA,25 kr',
    answers: expect.arrayContaining(['SEK', 'NOK']),
    draft: { price: { amount: '25.00' } },
  },
  {
    csv: 'Foo,Bar\nA,B',
    answers: ['Foo', 'Bar', 'The file has no header'],
    draft: { name: 'B' },
  },
])('asks about $csv, and the second answer settles it', async ({ csv, answers, draft }) => {
  const { question, columns } = await preview(csv);
  expect(question.text).not.toContain('--');
  expect(question.answers.map(({ text }) => text)).toEqual(answers);
  expect(columns).toHaveLength(2);

  const { reading } = await preview(csv, withAnswer({}, question.answers[1]));
  expect(reading.items[0].draft).toMatchObject(draft);
});

test('shows the first items, and a later one that has a warning', async () => {
  const rows = Array.from({ length: 99 }, (_, at) => `No. ${at},${at === 80 ? 'ask' : 5}`);
  const { reading, warnings } = await preview(['Title,Price (EUR)', ...rows].join('\n'));
  expect(reading.rowCount).toBe(99);
  expect(reading.items.map(({ row }) => row).slice(24)).toEqual([26, 82]);
  expect(warnings).toMatchObject({ count: 1, first: [{ row: 82 }] });
});

test('keeps the columns in view when a row cannot be stored', async () => {
  const { fault, columns, reading } = await preview(`Title\n${'x'.repeat(2_001)}`);
  expect(fault).toContain('Row 2: name is longer');
  expect(columns).toMatchObject([{ field: 'name' }]);
  expect(reading).toBeUndefined();
});
