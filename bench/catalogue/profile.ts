import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { writeAtomically } from '#lib/storage/files/write-atomically.ts';
import { customText, exportedItems } from './exported-items.ts';
import { oneOf, seededRandom } from './random.ts';
import { chooseWords, spellingsIn } from './search-words.ts';

const RANDOM_IDS = 1000;

interface ItemsProfile {
  itemCount: number;
  /** The item that every write changes. */
  editedId: number;
  randomIds: number[];
  /** The largest first. */
  countries: string[];
  topics: string[];
  /** The first year of each twentieth of the dated items. */
  years: number[];
  rareWords: string[];
  commonWords: string[];
}

/** What a catalogue holds, from which the scenarios take their values. */
export interface Profile extends ItemsProfile {
  customFields: CustomFieldDefinition[];
}

function tally(counts: Map<string, number>, values: string[]): void {
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
}

function largestFirst(counts: Map<string, number>): string[] {
  return [...counts].sort(([, a], [, b]) => b - a).map(([value]) => value);
}

function twentieths(years: number[]): number[] {
  const step = Math.ceil(years.length / 20);
  return years.sort((a, b) => a - b).filter((_, index) => index % step === 0);
}

async function profileItems(file: string): Promise<ItemsProfile> {
  const countries = new Map<string, number>();
  const topics = new Map<string, number>();
  const spellings = new Map<string, number>();
  const currencies = new Set<string>();
  const ids: number[] = [];
  const years: number[] = [];

  for await (const items of exportedItems(file)) {
    for (const item of items) {
      const texts = [item.name, item.summary, item.description, item.reference, customText(item)];
      tally(spellings, spellingsIn(texts.join(' ')));
      tally(topics, item.topics);
      if (item.country !== null) tally(countries, [item.country]);
      if (item.year !== null) years.push(item.year);
      if (item.price !== null) currencies.add(item.price.currency);
      ids.push(item.id);
    }
  }

  const random = seededRandom(1);
  const terms = [...countries.keys(), ...topics.keys(), ...currencies];
  return {
    itemCount: ids.length,
    editedId: oneOf(random, ids),
    randomIds: Array.from({ length: RANDOM_IDS }, () => oneOf(random, ids)),
    countries: largestFirst(countries),
    topics: largestFirst(topics),
    years: twentieths(years),
    ...chooseWords({ spellings, terms, itemCount: ids.length }),
  };
}

/** The profile of an export. It takes a while to work out, so it is kept beside that. */
export async function readProfile(exportFile: string): Promise<ItemsProfile> {
  const kept = `${exportFile}.profile.json`;
  if (!existsSync(kept)) {
    await writeAtomically(kept, Buffer.from(JSON.stringify(await profileItems(exportFile))));
  }
  return JSON.parse(await readFile(kept, 'utf8')) as ItemsProfile;
}
