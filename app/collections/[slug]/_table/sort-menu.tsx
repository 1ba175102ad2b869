import { Menu } from '@base-ui/react/menu';
import { ArrowDownWideNarrow, ArrowUpNarrowWide, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { MENU_ITEM, MenuPopup } from '#app/_ui/menu.tsx';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { isSortable, type SortStep } from '#lib/reads/paging/sort.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';

const ALWAYS_OFFERED = ['reference', 'createdAt', 'updatedAt'] as const;

function Option({ value, children }: { value: unknown; children: ReactNode }): ReactNode {
  return (
    <Menu.RadioItem value={value} closeOnClick className={MENU_ITEM}>
      <span className="flex-1">{children}</span>
      <Menu.RadioItemIndicator render={<Check className="text-accent" />} />
    </Menu.RadioItem>
  );
}

function useFirstStep(): SortStep {
  return useView().view.sort[0] ?? { field: 'name', descending: false };
}

function SortTrigger(): ReactNode {
  const { field, descending } = useFirstStep();
  const label = fieldLabel(field, useCollection().customFields);
  return (
    <Menu.Trigger aria-label={`Sort: ${label}`} render={<Button tone="quiet" />}>
      {descending ? <ArrowDownWideNarrow /> : <ArrowUpNarrowWide />}
      <bdi className="max-w-24 truncate max-sm:hidden">{label}</bdi>
    </Menu.Trigger>
  );
}

function SortChoices(): ReactNode {
  const { customFields } = useCollection();
  const { view, change } = useView();
  const { field, descending } = useFirstStep();
  const shown = view.columns.map(({ name }) => name).filter(isSortable);
  const offered = [...new Set([...shown, ...ALWAYS_OFFERED, field])];
  return (
    <>
      <Menu.RadioGroup
        value={field}
        onValueChange={(chosen: SortStep['field']) =>
          change({ sort: [{ field: chosen, descending }] })
        }
      >
        {offered.map((each) => (
          <Option key={each} value={each}>
            {fieldLabel(each, customFields)}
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
    </>
  );
}

/** Sorts where there are no column headers to click, and by fields that have no column. */
export function SortMenu(): ReactNode {
  return (
    <Menu.Root>
      <SortTrigger />
      <MenuPopup align="end">
        <SortChoices />
      </MenuPopup>
    </Menu.Root>
  );
}
