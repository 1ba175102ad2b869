import { customPath, type CustomPath } from '#lib/fields/custom/custom-path.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import { SORT_FIELDS } from '#lib/reads/paging/sort.ts';
import type { Profile } from './catalogue/profile.ts';
import { nth } from './catalogue/random.ts';
import {
  type CustomQuestion,
  type Edit,
  type Filter,
  PAGE_SIZE,
  type Question,
} from './products/product.ts';

/** Undefined where the catalogue has nothing of the kind, such as no topics. */
type Choice<Value> = (profile: Profile, sample: number) => Value | undefined;

export interface Scenario {
  name: string;
  question: Choice<Question>;
}

/** Five neighbours in rank. The smallest comes first, so that few samples are no handicap. */
function around(ranked: string[], rank: number, sample: number): string | undefined {
  const first = Math.max(0, Math.min(Math.floor(rank), ranked.length - 5));
  return rotating(ranked.slice(first, first + 5).reverse(), sample);
}

function rotating<Value>(values: Value[], sample: number): Value | undefined {
  return values[sample % values.length];
}

/** Each holds about a fifth of the dated items. */
function yearRange({ years }: Profile, sample: number): Filter['years'] {
  const ranges = years.slice(4).map((to, index): [number, number] => [nth(years, index), to]);
  return rotating(ranges, sample * 7);
}

function twoTopics({ topics: [largest, ...others] }: Profile, sample: number): Filter['topics'] {
  const other = around(others, 2, sample);
  return largest && other ? [largest, other] : undefined;
}

function ifWhole(filter: Filter): Filter | undefined {
  return Object.values<unknown>({ ...filter }).includes(undefined) ? undefined : filter;
}

const FILTERS = {
  'No filter': () => ({}),
  'A small country': ({ countries }, sample) => ({
    country: around(countries, countries.length * 0.75, sample),
  }),
  'The largest country': ({ countries }) => ({ country: countries[0] }),
  'A year range': (profile, sample) => ({ years: yearRange(profile, sample) }),
  'One topic': (profile, sample) => ({ topics: twoTopics(profile, sample)?.slice(1) }),
  'Two topics': (profile, sample) => ({ topics: twoTopics(profile, sample) }),
  'Country, years and topics': (profile, sample) => ({
    country: profile.countries[0],
    years: yearRange(profile, sample),
    topics: twoTopics(profile, sample),
  }),
  'A rare word': ({ rareWords }, sample) => ({ word: rotating(rareWords, sample) }),
  'A common word': ({ commonWords }, sample) => ({ word: rotating(commonWords, sample) }),
} satisfies Record<string, (profile: Profile, sample: number) => Filter>;

type FilterName = keyof typeof FILTERS;

function filtered(name: FilterName, ask: (filter: Filter) => Question): Scenario {
  return {
    name,
    question(profile, sample) {
      const filter = ifWhole(FILTERS[name](profile, sample));
      return filter && ask(filter);
    },
  };
}

function forFilters(kind: 'page' | 'page and total' | 'view', names: FilterName[]): Scenario[] {
  return names.map((name) => filtered(name, (filter) => ({ kind, filter })));
}

function deepPage(name: string, byCursor: boolean): Scenario {
  return {
    name,
    question({ itemCount }, sample) {
      const offset = Math.floor(itemCount * 0.9) - (sample % 5) * PAGE_SIZE;
      return offset > 0 ? { kind: 'page', filter: {}, offset, byCursor } : undefined;
    },
  };
}

/** What each use asks for, given a field and one of its choices. */
const CUSTOM_USES = {
  sort: (path) => ({ route: 'items', asked: { sort: path } }),
  filter: (path, choice) => ({ route: 'items', asked: { [path]: choice } }),
  count: (path) => ({ route: 'facets', asked: { facets: path } }),
} satisfies Record<
  string,
  (path: CustomPath, choice: string) => Omit<CustomQuestion, 'kind' | 'filter'>
>;

/** Uses the catalogue's first custom field of that type. */
function customField(
  name: string,
  use: keyof typeof CUSTOM_USES,
  type: CustomFieldType,
  filterName: FilterName = 'No filter',
): Scenario {
  return {
    name,
    question(profile, sample) {
      const field = profile.customFields.find((each) => each.type === type);
      const filter = ifWhole(FILTERS[filterName](profile, sample));
      if (field === undefined || filter === undefined) return undefined;
      const choice = rotating(field.choices, sample) ?? '';
      return { kind: 'custom field', filter, ...CUSTOM_USES[use](customPath(field.key), choice) };
    },
  };
}

const EVERY_FILTER = Object.keys(FILTERS) as FilterName[];

export const SCENARIOS = {
  pages: [
    ...forFilters('page', EVERY_FILTER),
    {
      name: 'A detail',
      question: ({ randomIds }, sample) => ({ kind: 'detail', id: nth(randomIds, sample) }),
    },
  ],
  views: forFilters('view', EVERY_FILTER),
  search: forFilters('page and total', ['A rare word', 'A common word']),
  deep: [deepPage('By cursor', true), deepPage('By offset', false)],
  sorts: SORT_FIELDS.flatMap((field) =>
    [false, true].map((descending): Scenario => ({
      name: descending ? `-${field}` : field,
      question: () => ({ kind: 'page', filter: {}, sort: { field, descending } }),
    })),
  ),
  custom: [
    customField('A page by a number', 'sort', 'number'),
    customField('A page by a choice', 'sort', 'choice'),
    customField('A page of one choice', 'filter', 'choice'),
    customField('The counts of a choice', 'count', 'choice'),
    customField('The same in the largest country', 'count', 'choice', 'The largest country'),
  ],
  statistics: [
    {
      ...filtered('No filter', (filter) => ({ kind: 'statistics', filter, groupBy: 'country' })),
      name: 'Count and total price by country',
    },
    {
      ...filtered('One topic', (filter) => ({ kind: 'statistics', filter, groupBy: 'year' })),
      name: 'The same by year, in one topic',
    },
    { name: 'The overview page', question: () => ({ kind: 'overview', filter: {} }) },
  ],
} satisfies Record<string, Scenario[]>;

export type ReadPart = keyof typeof SCENARIOS;

/** It moves an item to another year and changes its words, so a stale count would show. */
export function editFor({ years }: Profile, sample: number): Edit {
  return { summary: `#${sample}`, year: rotating(years, sample * 3) ?? null };
}
