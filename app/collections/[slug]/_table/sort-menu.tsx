import { Menu } from '@base-ui/react/menu';
import { ArrowDownWideNarrow, ArrowUpNarrowWide, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { MENU_ITEM, MenuPopup } from '#app/_ui/menu.tsx';
import { hasSearch } from '#lib/reads/layouts/shown-view.ts';
import {
  isSortable,
  RELEVANCE,
  sortLabel,
  type SortStep,
  sortText,
} from '#lib/reads/paging/sort.ts';
import { useCollection } from '../_state/collection.tsx';
import { useLayout } from '../_state/use-layout.ts';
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
  return useView().shown.sort[0] ?? { field: 'name', descending: false };
}

function SortTrigger(): ReactNode {
  const { field, descending } = useFirstStep();
  const label = sortLabel(field, useCollection().customFields);
  return (
    <Menu.Trigger aria-label={`Sort: ${label}`} render={<Button tone="quiet" />}>
      {descending ? <ArrowDownWideNarrow /> : <ArrowUpNarrowWide />}
      <bdi className="max-w-24 truncate max-sm:hidden">{label}</bdi>
    </Menu.Trigger>
  );
}

function Directions(): ReactNode {
  const { change } = useView();
  const { field, descending } = useFirstStep();
  return (
    <>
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

function SortChoices(): ReactNode {
  const { customFields } = useCollection();
  const { shown, change } = useView();
  const { field, descending } = useFirstStep();
  const columns = shown.columns.map(({ name }) => name).filter(isSortable);
  const best: SortStep['field'][] = hasSearch(shown) ? [RELEVANCE] : [];
  const offered = [...new Set([...best, ...columns, ...ALWAYS_OFFERED, field])];
  return (
    <>
      <Menu.RadioGroup
        value={field}
        onValueChange={(chosen: SortStep['field']) =>
          change({ sort: chosen === RELEVANCE ? undefined : [{ field: chosen, descending }] })
        }
      >
        {offered.map((each) => (
          <Option key={each} value={each}>
            {sortLabel(each, customFields)}
          </Option>
        ))}
      </Menu.RadioGroup>
      {field !== RELEVANCE && <Directions />}
    </>
  );
}

/** A sort is often for the moment, and Back must take it back, so it is remembered only on request. */
function KeepSort(): ReactNode {
  const { sort } = useView().view;
  const { layout, canChoose, choose } = useLayout();
  if (!canChoose || sort === undefined || sortText(sort) === sortText(layout.sort)) return null;
  return (
    <>
      <Menu.Separator className="my-1 border-t" />
      <Menu.Item className={MENU_ITEM} onClick={() => choose('sort', sort)}>
        Always sort this way
      </Menu.Item>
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
        <KeepSort />
      </MenuPopup>
    </Menu.Root>
  );
}
