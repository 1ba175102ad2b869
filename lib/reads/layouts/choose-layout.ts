import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { type Sort, USUAL_SORT } from '#lib/reads/paging/sort.ts';
import { type ColumnName, USUAL_COLUMNS } from '#lib/reads/views/columns.ts';
import { BUILT_IN_FACETS, type FacetField, type Layout } from './layout.ts';
import { pickFields } from './pick-fields.ts';
import type { Content, Profile } from './profile-field.ts';

const FEWEST_ITEMS = 5;

/** About what fits beside the details. The picture counts as one, and a summary as two. */
const MOST_COLUMNS = 7;
/** Long topics and the description only fill a table that would be bare. */
const FEWEST_COLUMNS = 4;
const MOST_CUSTOM_FACETS = 5;
const USUAL_FACETS = ['country', 'year', 'topics', 'price'] as const;
/** More of them only fill the room that other fields leave. */
const MOST_FIGURES = 2;

/** How much a column of each content helps to know an item. */
const COLUMN_WORTH: Record<Content, number> = {
  words: 1,
  list: 0.9,
  figure: 0.7,
  identifier: 0.5,
  prose: 0,
  opaque: 0,
};

/** Longer lists of topics would be cut short in nearly every row. */
const SHORT_LIST_LENGTH = 40;

/** With so few, a field that is empty or constant is likely only so for now. */
export const hasFewItems = ({ values }: Profile): boolean => values.length < FEWEST_ITEMS;

const varies = ({ variety }: Profile): boolean => variety > 0.05;
const isWellFilled = ({ filled }: Profile): boolean => filled >= 0.25;

/** Of a name and its abbreviation, the name reads better. */
const legibility = ({ content, length }: Profile): number =>
  content === 'words' && length < 5 ? 0.85 : 1;

function columnScore(profile: Profile): number {
  const { name, content, filled, variety } = profile;
  if (!isWellFilled(profile) || !varies(profile)) return 0;
  const worth = name === 'reference' ? 1 : COLUMN_WORTH[content] * legibility(profile);
  return worth * Math.sqrt(filled) * variety;
}

function facetScore(profile: Profile): number {
  const { content, filled, variety, recurring, common } = profile;
  if (filled < 0.15 || !varies(profile)) return 0;
  if (content === 'list') return filled;
  // A few figures are categories, such as sizes. Many are measurements, which few people browse by.
  const isHandful = content === 'words' ? common >= 0.3 : content === 'figure' && common >= 0.9;
  if (!isHandful || recurring < 0.5) return 0;
  return COLUMN_WORTH[content] * legibility(profile) * Math.sqrt(filled * variety * common);
}

/** Words come first, then when and where, then numbers. Otherwise fields keep their order. */
function placeOf({ name, content }: Profile): number {
  const isWordy = isCustomPath(name) && (content === 'words' || content === 'list');
  const order = ['name', 'summary', 'topics', 'words', 'description', 'year', 'country'];
  const last = ['figures', 'reference', 'quantity', 'price'];
  return [...order, ...last].indexOf(isCustomPath(name) ? (isWordy ? 'words' : 'figures') : name);
}

const mostColumns = (usual: ColumnName[]): number =>
  MOST_COLUMNS - Number(usual.includes('summary'));

function chooseColumns(profiles: Profile[], hasPictures: boolean): ColumnName[] {
  const named = (...names: ColumnName[]): Profile[] =>
    profiles.filter(({ name }) => names.includes(name));
  const usual = named(...USUAL_COLUMNS).filter(
    (each) => each.name === 'name' || (each.filled >= 0.15 && varies(each)),
  );
  const others = [
    ...named('reference', 'quantity'),
    ...named('topics').filter(({ length }) => length < SHORT_LIST_LENGTH),
    ...profiles.filter(({ name }) => isCustomPath(name)),
  ];
  const ranked = (test: (profile: Profile) => boolean): Profile[] =>
    others.filter(test).sort((first, second) => columnScore(second) - columnScore(first));
  // One number to look an item up by is enough.
  const spare = ranked(
    ({ name, content }) => content === 'identifier' || name === 'reference',
  ).slice(1);
  const candidates = others.filter((each) => !spare.includes(each));
  const fillers = ranked(({ name, content }) => isCustomPath(name) && content === 'figure').slice(
    MOST_FIGURES,
  );
  const leading = candidates.filter((each) => !fillers.includes(each));

  const most = mostColumns(usual.map(({ name }) => name)) - Number(hasPictures);
  const telling = [leading, candidates].reduce(
    (chosen, among) => pickFields(chosen, among, columnScore, most),
    usual,
  );
  const wideScore = (each: Profile): number => Number(isWellFilled(each) && varies(each));
  const picked = pickFields(telling, named('topics', 'description'), wideScore, FEWEST_COLUMNS);
  return profiles
    .filter((each) => picked.includes(each))
    .sort((first, second) => placeOf(first) - placeOf(second))
    .map(({ name }) => name);
}

function chooseFacets(profiles: Profile[]): FacetField[] {
  const custom = profiles.filter(({ name }) => isCustomPath(name));
  const picked = pickFields([], custom, facetScore, MOST_CUSTOM_FACETS);
  const isUseful = (name: FacetField): boolean =>
    profiles.some((each) => each.name === name && each.filled >= 0.05 && varies(each));
  const own = custom
    .filter((each) => picked.includes(each))
    .map(({ name }) => name)
    .filter(isCustomPath);
  const builtIn = BUILT_IN_FACETS.filter(isUseful);
  const amounts: FacetField[] = builtIn.filter((name) => name === 'price' || name === 'quantity');
  return [...builtIn.filter((name) => !amounts.includes(name)), ...own, ...amounts];
}

/** Where most names recur, a list by name starts with one name many times. Years order it better. */
function chooseSort(profiles: Profile[]): Sort {
  const has = (name: ColumnName, test: (profile: Profile) => boolean): boolean =>
    profiles.some((each) => each.name === name && test(each));
  const goesByYear =
    has('name', ({ recurring }) => recurring > 0.5) &&
    has('year', (year) => year.filled > 0.5 && varies(year));
  return goesByYear ? [{ field: 'year', descending: false }, ...USUAL_SORT] : USUAL_SORT;
}

/** The usual layout. Once other fields are filled in, they take the place of what is still empty. */
function startingLayout(profiles: Profile[], hasPictures: boolean): Layout {
  const used = profiles.flatMap(({ name, filled }) => (filled > 0 ? name : []));
  const own = used.filter(isCustomPath);
  const others = [...own, ...used.filter((name) => name === 'reference')];
  const stays = (name: ColumnName): boolean =>
    others.length === 0 || (name === 'smallImage' ? hasPictures : used.includes(name));
  const usual = USUAL_COLUMNS.filter(stays);
  const columns = [...usual, ...others].slice(0, mostColumns(usual));
  return {
    columns: columns.map((name) => ({ name })),
    facets: [...USUAL_FACETS.filter(stays), ...own.slice(0, MOST_CUSTOM_FACETS)],
    sort: USUAL_SORT,
  };
}

export function chooseLayout(profiles: Profile[], hasPictures: boolean): Layout {
  if (profiles.some(hasFewItems)) return startingLayout(profiles, hasPictures);
  const names = [
    ...(hasPictures ? ['smallImage' as const] : []),
    ...chooseColumns(profiles, hasPictures),
  ];
  return {
    columns: names.map((name) => ({ name })),
    facets: chooseFacets(profiles),
    sort: chooseSort(profiles),
  };
}
