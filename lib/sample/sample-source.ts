import sharp from 'sharp';
import type { ImportPicture, ImportRow, ImportSource } from '#lib/features/import/import-source.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { COINS, STAMPS } from './catalogue/catalogue.ts';
import { MATERIALS, type SampleCoin, type SampleStamp } from './catalogue/sample-item.ts';
import { sidesInOrder } from './coins/coin-design.ts';
import { coinSvg } from './coins/coin-svg.ts';
import { interleave } from './interleave.ts';
import { sampleDraft } from './sample-draft.ts';
import { stampSvg } from './stamps/stamp-svg.ts';

export const SAMPLE_COLLECTION = { slug: 'sample', name: 'Stamps and coins' };

type Entry = Omit<ImportRow, 'row'>;

const CUSTOM_FIELDS: CustomFieldDefinition[] = [
  { key: 'kind', label: 'Kind', type: 'choice', choices: ['Stamps', 'Coins'] },
  { key: 'denomination', label: 'Denomination', type: 'text', choices: [] },
  { key: 'material', label: 'Material', type: 'choice', choices: [...MATERIALS] },
];

function picture(name: string, draw: () => string): ImportPicture {
  return {
    fileName: `${name}.png`,
    // Light PNG compression is about five times quicker than the quickest WebP.
    read: async () => sharp(Buffer.from(draw())).png({ compressionLevel: 2 }).toBuffer(),
  };
}

function numbered(prefix: string, index: number): string {
  return `${prefix}-${String(index + 1).padStart(3, '0')}`;
}

function stampEntry(stamp: SampleStamp, index: number): Entry {
  const reference = numbered('S', index);
  return {
    draft: sampleDraft(stamp, reference, { kind: 'Stamps', material: 'Paper' }),
    pictures: [picture(reference, () => stampSvg(stamp.design, stamp.name))],
  };
}

function coinEntry(coin: SampleCoin, index: number): Entry {
  const reference = numbered('C', index);
  return {
    draft: sampleDraft(coin, reference, { kind: 'Coins', material: coin.material }),
    pictures: sidesInOrder(coin.design).map((side) =>
      picture(`${reference}-${side}`, () => coinSvg(coin.design, side, coin.name)),
    ),
  };
}

/** Real stamps and coins for an empty install. A picture is drawn only when it is read. */
export function sampleSource(): ImportSource {
  const entries = interleave(STAMPS.map(stampEntry), COINS.map(coinEntry));
  return {
    customFields: CUSTOM_FIELDS,
    currency: 'USD',
    rowCount: entries.length,
    rows: () => entries.map((entry, index) => ({ row: index + 1, ...entry })),
  };
}
