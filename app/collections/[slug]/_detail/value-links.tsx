import type { ReactNode } from 'react';
import { Highlight } from '#app/_ui/highlight.tsx';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { FilterLink } from './filter-link.tsx';

/** A topic or one of a list's values, which leads to the items that share it. */
export function ValueLink({
  text,
  filter,
}: {
  text: string;
  filter: Partial<ItemFilter>;
}): ReactNode {
  return (
    <li className="max-w-full">
      <FilterLink
        filter={filter}
        className="block truncate rounded-full border border-edge px-2.5 text-xs leading-6 hover:border-accent hover:text-accent"
      >
        <bdi>
          <Highlight text={text} />
        </bdi>
      </FilterLink>
    </li>
  );
}

export function ListValues({ path, values }: { path: CustomPath; values: string[] }): ReactNode {
  return (
    <ul className="-my-0.5 flex flex-wrap gap-1.5">
      {values.map((value) => (
        <ValueLink key={value} text={value} filter={{ custom: [[path, [value]]] }} />
      ))}
    </ul>
  );
}
