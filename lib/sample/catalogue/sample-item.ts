import type { CoinDesign } from '../coins/coin-design.ts';
import type { StampDesign } from '../stamps/stamp-design.ts';

/** A closed list, so that a misspelling cannot split a facet in two. */
export type Topic =
  | 'Airmail'
  | 'Allegory'
  | 'Ancient world'
  | 'Animals'
  | 'Architecture'
  | 'Aviation'
  | 'Bimetallic'
  | 'Birds'
  | 'Bridges'
  | 'Bullion'
  | 'Classics'
  | 'Commemoratives'
  | 'Definitives'
  | 'Errors'
  | 'Exploration'
  | 'First issues'
  | 'Heraldry'
  | 'Holed'
  | 'Horses'
  | 'Landscapes'
  | 'Marine life'
  | 'Medieval'
  | 'Mythology'
  | 'Numerals'
  | 'Plants'
  | 'Portraits'
  | 'Railways'
  | 'Rarities'
  | 'Religion'
  | 'Royalty'
  | 'Ships'
  | 'Space'
  | 'Sport'
  | 'Trade'
  | 'Unusual shapes';

export const MATERIALS = [
  'Paper',
  'Gold',
  'Electrum',
  'Silver',
  'Copper',
  'Bronze',
  'Brass',
  'Nickel',
  'Cupronickel',
  'Bimetallic',
] as const;

export interface SampleItem {
  name: string;
  country: string;
  date: number | { text: string; from: number; to: number };
  denomination: string;
  summary: string;
  description: string;
  topics: Topic[];
  price?: [amount: string, currency: 'USD' | 'GBP' | 'EUR'];
  quantity?: number;
}

export interface SampleStamp extends SampleItem {
  design: StampDesign;
}

export interface SampleCoin extends SampleItem {
  material: Exclude<(typeof MATERIALS)[number], 'Paper'>;
  design: CoinDesign;
}
