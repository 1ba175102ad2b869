import type { EntityManager } from '@mikro-orm/postgresql';
import { toMoney } from '#lib/basics/money/money.ts';
import { mapValues } from '#lib/basics/records.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { customValueOf, isMoneyValue } from '#lib/fields/custom/custom-value.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import type { ReadItem } from './store-pictures.ts';

export interface MatchedRow {
  id: number;
  item: ReadItem;
}

function lacksCurrency({ unstated = [] }: ReadItem, key: string): boolean {
  return unstated.includes(`${customPath(key)}.currency`);
}

/** Where the file names no currency for a money field, each item's value keeps its own. */
export async function withHeldCurrencies(
  em: EntityManager,
  matched: MatchedRow[],
): Promise<MatchedRow[]> {
  const ids = matched
    .filter(({ item }) => Object.keys(item.draft.custom).some((key) => lacksCurrency(item, key)))
    .map(({ id }) => id);
  if (ids.length === 0) return matched;
  const stored = await projectItems(em, ids, ['custom']);

  return matched.map(({ id, item }) => {
    const custom = mapValues(item.draft.custom, (value, key) => {
      const held = customValueOf(stored.get(id)?.custom ?? {}, key);
      const keeps = lacksCurrency(item, key) && isMoneyValue(held) && isMoneyValue(value);
      return keeps ? toMoney(value.amount, held.currency) : value;
    });
    return { id, item: { ...item, draft: { ...item.draft, custom } } };
  });
}
