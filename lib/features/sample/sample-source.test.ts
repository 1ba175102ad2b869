import { readdirSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { itemDraftSchema } from '#lib/fields/item/item-draft.ts';
import { sampleSource } from './sample-source.ts';

const ILLUSTRATION_NOTE =
  'The picture and any price are illustrations, not a photograph or a valuation.';

const source = await sampleSource();
const rows = await Array.fromAsync(source.rows());
const drafts = rows.map(({ draft }) => draft);

function distinct(values: unknown[]): number {
  return new Set(values).size;
}

describe('the sample items', () => {
  it('are as many as announced, each with its own name and reference', () => {
    expect(source.rowCount).toBe(100);
    expect(distinct(drafts.map(({ name }) => name))).toBe(100);
    expect(distinct(drafts.map(({ reference }) => reference))).toBe(100);
  });

  it('keep the rules for a stored item', () => {
    expect(drafts.filter((draft) => !itemDraftSchema.safeParse(draft).success)).toEqual([]);
  });

  it('hold only declared custom fields, and only the choices offered', () => {
    const keys = source.customFields.map(({ key }) => key).sort();
    const choiceFields = source.customFields.filter(({ type }) => type === 'choice');
    for (const { custom } of drafts) {
      expect(Object.keys(custom).sort()).toEqual(keys);
      for (const { key, choices } of choiceFields) expect(choices).toContain(custom[key]);
    }
  });

  it('have a summary that fits a table cell, and two to four topics', () => {
    for (const { name, summary, topics } of drafts) {
      expect(summary?.length, name).toBeLessThanOrEqual(55);
      expect([2, 3, 4], name).toContain(distinct(topics));
    }
  });

  it('say in a last paragraph that the picture and price are illustrations', () => {
    const lastParagraphs = drafts.map(({ description }) => description?.split('\n\n').at(-1));
    expect(new Set(lastParagraphs)).toEqual(new Set([ILLUSTRATION_NOTE]));
  });

  it('vary enough to give every facet something to show', () => {
    const centuries = drafts.map(({ year }) => Math.floor((year ?? 0) / 100));
    expect(distinct(centuries)).toBeGreaterThanOrEqual(12);
    expect(distinct(drafts.map(({ country }) => country))).toBeGreaterThanOrEqual(40);
    expect(distinct(drafts.flatMap(({ topics }) => topics))).toBeGreaterThanOrEqual(30);
    expect(new Set(drafts.map(({ price }) => price?.currency))).toEqual(
      new Set(['USD', 'GBP', 'EUR', undefined]),
    );
    expect(drafts.some(({ quantity }) => quantity > 1)).toBe(true);
  });

  it('read a range of years BC as negative years', () => {
    const owl = drafts.find(({ name }) => name === 'Athenian Owl');
    expect(owl).toMatchObject({ dateText: 'c. 440–404 BC', year: -440, yearEnd: -404 });
  });
});

describe('the sample pictures', () => {
  it('are one for a stamp and two for a coin', () => {
    for (const { draft, pictures } of rows) {
      expect(pictures, draft.name).toHaveLength(draft.custom.kind === 'Coins' ? 2 : 1);
    }
  });

  it.each(rows.flatMap(({ pictures }) => pictures))(
    '$fileName decodes, with a clear corner and a mostly solid body',
    async ({ read }) => {
      const alpha = sharp(await read()).extractChannel('alpha');
      const { data, info } = await alpha.raw().toBuffer({ resolveWithObject: true });
      const solidShare = data.filter((value) => value === 255).length / data.length;
      expect(Math.max(info.width, info.height)).toBe(480);
      expect(data[0]).toBe(0);
      expect(solidShare).toBeGreaterThan(0.4);
    },
  );

  it('are each used once, with no file left over', () => {
    const used = rows.flatMap(({ pictures }) => pictures.map(({ fileName }) => fileName));
    expect(used.sort()).toEqual(readdirSync('sample/images').sort());
  });
});
