import { Menu } from '@base-ui/react/menu';
import { ArrowDownWideNarrow, ArrowUpNarrowWide, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { MENU_ITEM, MenuPopup } from '#app/_ui/menu.tsx';
import { SORT_FIELDS, type SortField } from '#lib/paging/sort.ts';
import { FIELD_LABELS } from '#lib/projections/field-labels.ts';
import { useView } from '../_state/use-view.ts';

function Option({ value, children }: { value: unknown; children: ReactNode }): ReactNode {
  return (
    <Menu.RadioItem value={value} closeOnClick className={MENU_ITEM}>
      <span className="flex-1">{children}</span>
      <Menu.RadioItemIndicator render={<Check className="text-accent" />} />
    </Menu.RadioItem>
  );
}

/** Sorts where there are no column headers to click, and by fields that have no column. */
export function SortMenu(): ReactNode {
  const { view, change } = useView();
  const [{ field, descending } = { field: 'name' as const, descending: false }] = view.sort;
  return (
    <Menu.Root>
      <Menu.Trigger aria-label={`Sort: ${FIELD_LABELS[field]}`} render={<Button tone="quiet" />}>
        {descending ? <ArrowDownWideNarrow /> : <ArrowUpNarrowWide />}
        {FIELD_LABELS[field]}
      </Menu.Trigger>
      <MenuPopup align="end">
        <Menu.RadioGroup
          value={field}
          onValueChange={(chosen: SortField) => change({ sort: [{ field: chosen, descending }] })}
        >
          {SORT_FIELDS.filter((each) => each !== 'id').map((each) => (
            <Option key={each} value={each}>
              {FIELD_LABELS[each]}
            </Option>
          ))}
        </Menu.RadioGroup>
        <Menu.Separator className="my-1 border-t" />
        <Menu.RadioGroup
          value={descending}
          onValueChange={(chosen: boolean) => change({ sort: [{ field, descending: chosen }] })}
        >
          <Option value={false}>Ascending</Option>
          <Option value={true}>Descending</Option>
        </Menu.RadioGroup>
      </MenuPopup>
    </Menu.Root>
  );
}
