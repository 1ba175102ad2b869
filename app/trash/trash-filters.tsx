import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { Select } from '#app/_ui/select.tsx';
import { LIMITS } from '#lib/basics/limits.ts';
import type { Trash } from '#lib/writes/trash/list-trash.ts';
import type { TrashFilter } from '#lib/writes/trash/trash-filter.ts';

interface TrashFiltersProps {
  origins: Trash['origins'];
  filter: TrashFilter;
  onChange: (filter: TrashFilter) => void;
}

export function TrashFilters({ origins, filter, onChange }: TrashFiltersProps): ReactNode {
  const { count } = useFormats();
  const options = origins.map(
    ({ slug, name, itemCount }) => [slug, `${name} (${count(itemCount)})`] as const,
  );
  return (
    <div className="grid gap-2 sm:grid-cols-[minmax(0,1fr)_14rem]">
      <input
        type="search"
        aria-label="Search the trash"
        placeholder="Search the trash"
        maxLength={LIMITS.searchLength}
        className="field"
        value={filter.q}
        onChange={({ target }) => onChange({ ...filter, q: target.value })}
      />
      <Select
        aria-label="Collection"
        value={filter.collection}
        options={[['', 'All collections'], ...options]}
        onChange={(collection) => onChange({ ...filter, collection })}
      />
    </div>
  );
}
