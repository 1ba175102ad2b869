import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import type { FacetCount } from '#lib/reads/facets/facet-query.ts';
import { withMissing } from '#lib/reads/filters/item-filter.ts';
import type { OptionalField } from '#lib/reads/filters/optional-fields.ts';
import type { View } from '#lib/reads/views/view.ts';
import { usePrefetch } from '../_state/use-prefetch.ts';
import { useView } from '../_state/use-view.ts';

interface FacetOptionProps {
  checked: boolean;
  count?: number;
  title?: string;
  /** The change to the view when the option is checked or unchecked. */
  changes: (checked: boolean) => Partial<View>;
  children: ReactNode;
}

export function FacetOption({
  checked,
  count,
  title,
  changes,
  children,
}: FacetOptionProps): ReactNode {
  const formats = useFormats();
  const { change } = useView();
  const prefetch = usePrefetch();
  return (
    <label
      title={title}
      {...prefetch(() => changes(!checked))}
      className="-mx-2 flex h-9 cursor-pointer items-center gap-2 rounded-md px-2 hover:bg-hover lg:h-7"
    >
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => change(changes(target.checked))}
        className="checkbox"
      />
      <span className={clsx('min-w-0 flex-1 truncate', checked && 'font-medium')}>{children}</span>
      {count !== undefined && (
        <span className="text-xs text-faint tabular-nums">{formats.count(count)}</span>
      )}
    </label>
  );
}

/** Offered when some items lack the field, and kept while it is chosen. */
export function NotSetOption({
  field,
  counts,
}: {
  field: OptionalField | CustomPath;
  counts: FacetCount<unknown>[];
}): ReactNode {
  const { view } = useView();
  const checked = view.missing.includes(field);
  const count = counts.find(({ value }) => value === null)?.count ?? 0;
  if (count === 0 && !checked) return null;
  return (
    <FacetOption
      checked={checked}
      count={count}
      changes={(wanted) => withMissing(view, field, wanted)}
    >
      <span className="text-soft italic">Not set</span>
    </FacetOption>
  );
}
