import { Menu } from '@base-ui/react/menu';
import { ClipboardList, Printer, QrCode } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { MENU_ITEM, MenuPopup } from '#app/_ui/menu.tsx';
import { LIMITS } from '#lib/basics/limits.ts';
import { printAddress, type Printed } from '#lib/features/print/print-query.ts';
import { useCollection } from '../_state/collection.tsx';
import { useFacets } from '../_state/use-facets.ts';
import type { Rows } from '../_state/use-rows.ts';
import type { Ticks } from '../_state/use-ticks.ts';
import { useView } from '../_state/use-view.ts';
import { tickedIds } from './ticked-ids.ts';

const PRINTOUTS = [
  { kind: 'inventory', text: 'Inventory', icon: ClipboardList },
  { kind: 'labels', text: 'Labels', icon: QrCode },
] as const;

const NOTE = 'px-2 py-1 text-xs text-soft';

function Printouts({ label, printed }: { label: string; printed: Printed }): ReactNode {
  const { slug } = useCollection();
  return (
    <Menu.Group>
      <Menu.GroupLabel className={NOTE}>{label}</Menu.GroupLabel>
      {PRINTOUTS.map(({ kind, text, icon: Icon }) => (
        <Menu.LinkItem
          key={kind}
          href={printAddress(slug, kind, printed)}
          // Opens a new tab, so that this one keeps its selection and scroll position.
          target="_blank"
          closeOnClick
          className={MENU_ITEM}
        >
          <Icon className="text-soft" /> {text}
        </Menu.LinkItem>
      ))}
    </Menu.Group>
  );
}

function MatchingPrintouts(): ReactNode {
  const formats = useFormats();
  const total = useFacets().data?.total;
  const label = `Print ${total === undefined ? 'the items' : formats.items(total)} as`;
  return <Printouts label={label} printed={useView().shown} />;
}

export function TickedPrintouts({
  rows,
  ticks: { selection },
}: {
  rows: Rows;
  ticks: Ticks;
}): ReactNode {
  const { count } = useFormats();
  // With every item selected, these entries would repeat those for the whole view.
  if ('except' in selection && selection.except.length === 0) return null;
  const ids = tickedIds(selection, rows);
  return (
    <>
      <Menu.Separator className="my-1 border-t" />
      {ids === undefined || ids.length > LIMITS.printedTicks ? (
        <Menu.Item disabled className={`${NOTE} max-w-52`}>
          To print ticked items, tick up to {count(LIMITS.printedTicks)} of them by hand.
        </Menu.Item>
      ) : (
        <Printouts label={`Print the ${count(ids.length)} ticked as`} printed={{ ids }} />
      )}
    </>
  );
}

export function PrintMenu({ children }: { children: ReactNode }): ReactNode {
  return (
    <Menu.Root>
      <Menu.Trigger aria-label="Print" render={<Button tone="quiet" />}>
        <Printer />
        <span className="max-sm:hidden">Print</span>
      </Menu.Trigger>
      <MenuPopup align="end">
        <MatchingPrintouts />
        {children}
      </MenuPopup>
    </Menu.Root>
  );
}
