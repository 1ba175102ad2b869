import { quoted } from '#lib/basics/errors/problem.ts';
import { isJsonObject } from './json-cells.ts';
import { jsonParser } from './json-records.ts';
import type { ReadContext } from './table.ts';

export const EACH_VALUE = '$';

/** An array or an object in the file, which may be the one that holds the items. */
interface Holder {
  keys: string[];
  members: [key: unknown, value: unknown][];
}

const WRAPPER = /^(?:data|items|records|results|entries|rows)$/i;

const hasIds = ({ members }: Holder): boolean => members.every(([key]) => /\d/.test(String(key)));

/** Ids hold digits. Slugs may not, but then the objects under them have the same keys. */
function isKeyedById(holder: Holder): boolean {
  const { members } = holder;
  const wrapsItems = (value: object): boolean =>
    Object.entries(value).some(([key, inner]) => WRAPPER.test(key) && Array.isArray(inner));
  if (!members.every(([, value]) => isJsonObject(value) && !wrapsItems(value))) return false;
  if (hasIds(holder)) return true;
  const [first = [], ...others] = members.map(([, value]) => Object.keys(value as object));
  const isAlike = (keys: string[]): boolean =>
    keys.filter((key) => first.includes(key)).length > Math.max(keys.length, first.length) / 2;
  return others.length > 0 && others.filter(isAlike).length > others.length / 2;
}

function findHolders(sample: string): { holders: Holder[]; topLevelValues: number } {
  let topLevelValues = 0;
  const holders = new Map<unknown, Holder>();
  const parser = jsonParser({}, ({ key, value, parent, stack }) => {
    if (stack.length === 0) topLevelValues += 1;
    const keys = stack.slice(1).map((step) => step.key);
    if (parent === undefined || !keys.every((each) => typeof each === 'string')) return;
    const holder = holders.get(parent) ?? { keys, members: [] };
    holder.members.push([key, value]);
    holders.set(parent, holder);
  });
  try {
    parser.write(sample);
  } catch {
    // Ignored here: the full pass hits the same error, and reports its line.
  }
  return { holders: [...holders.values()], topLevelValues };
}

/** The path of the items, such as `$.data.*`, as far as the start of the file shows it. */
export function findItems(sample: string, { isHeader, warn }: ReadContext): string {
  if (sample.trimStart().startsWith('[')) return '$.*';
  const { holders, topLevelValues } = findHolders(sample);
  if (topLevelValues > 1) return EACH_VALUE;

  const isItem = (value: unknown): boolean =>
    isJsonObject(value) && Object.keys(value).some(isHeader);
  const isList = ({ members }: Holder): boolean => typeof members[0]?.[0] === 'number';
  // The sides of an album are not the items, though `{"name": "Mine", "items": {…}}` holds them.
  const isItemItself = holders.some(
    ({ keys, members }) => keys.length === 0 && members.some(([key]) => isHeader(String(key))),
  );
  const isPartOfItem = ({ keys }: Holder): boolean =>
    isItemItself && !WRAPPER.test(keys.at(-1) ?? '');
  // What is under `images` or `tags` belongs to an item, and is not the list of items.
  // `data` is the usual wrapper, though it is also the header for a date in three languages.
  const possible = holders
    .filter(({ keys }) => !keys.some((key) => key !== 'data' && isHeader(key)))
    .filter(({ members }) => members.some(([, value]) => isItem(value)))
    .filter((holder) => isList(holder) || (isKeyedById(holder) && !isPartOfItem(holder)));
  // An item may hold a longer list of its own, such as its tracks.
  const isInside = ({ keys }: Holder): boolean =>
    possible
      .filter((outer) => !isList(outer) && hasIds(outer) && outer.members.length > 1)
      .some(
        (outer) =>
          outer.keys.length < keys.length && outer.keys.every((key, at) => key === keys[at]),
      );
  const [best] = possible
    .filter((holder) => !isInside(holder))
    .toSorted(
      (a, b) => Number(isList(b)) - Number(isList(a)) || b.members.length - a.members.length,
    );

  if (best === undefined) return EACH_VALUE;
  if (best.keys.length === 0) return '$.*';
  const path = best.keys.join('.');
  warn({ message: `The items are read from ${quoted(path)}, and nothing outside it is.` });
  return `$.${path}.*`;
}
