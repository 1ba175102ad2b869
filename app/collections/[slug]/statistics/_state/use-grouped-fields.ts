import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { shownField } from '#lib/fields/item/find-field.ts';
import type { GroupField } from '#lib/reads/statistics/group-fields.ts';
import { useCollection } from '../../_state/collection.tsx';
import { useLayout } from '../../_state/use-layout.ts';

/** The layout's facets that list values, and so are worth grouping by. */
export function useGroupedFields(): GroupField[] {
  const { customFields } = useCollection();
  return useLayout().layout.facets.flatMap((name): GroupField[] => {
    if (isCustomPath(name))
      return shownField(name, customFields).type.look === 'figure' ? [] : [name];
    if (name === 'topics') return ['topic'];
    return name === 'country' ? [name] : [];
  });
}
