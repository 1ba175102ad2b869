import { Menu } from '@base-ui/react/menu';
import { Check, Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { MENU_ITEM, MenuPopup } from '#app/_ui/menu.tsx';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import { EXPORT_FORMATS, FORMAT_NAMES, SHEET_LIMITS } from '#lib/features/export/export-formats.ts';
import {
  type ColumnScope,
  type ExportChoices,
  exportValues,
} from '#lib/features/export/export-query.ts';
import { useCollection } from '../_state/collection.tsx';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';

const SCOPES: Record<ColumnScope, string> = { all: 'All columns', visible: 'Visible columns' };

function Downloads(choices: ExportChoices): ReactNode {
  const { slug } = useCollection();
  const { shown } = useView();
  const formats = useFormats();
  const total = useFacets().data?.total;
  const fitsSheet = (total ?? 0) <= SHEET_LIMITS.items;
  return (
    <Menu.Group>
      <Menu.GroupLabel className="px-2 py-1 text-xs text-soft">
        Download {total === undefined ? 'the items' : formats.items(total)} as
      </Menu.GroupLabel>
      {FORMAT_NAMES.filter((format) => format !== 'xlsx' || fitsSheet).map((format) => (
        <Menu.LinkItem
          key={format}
          href={`/api/v1/collections/${slug}/export?${toQueryString(exportValues(shown, format, choices))}`}
          download
          closeOnClick
          className={MENU_ITEM}
        >
          <span className="flex-1">{EXPORT_FORMATS[format].label}</span>
          <span className="pl-4 text-xs text-faint">.{format}</span>
        </Menu.LinkItem>
      ))}
    </Menu.Group>
  );
}

/** Exports every item that matches, in the table's order, however few have been loaded. */
export function ExportMenu(): ReactNode {
  const [scope, setScope] = useState<ColumnScope>('all');
  const [hasLabels, setHasLabels] = useState(false);
  return (
    <Menu.Root>
      <Menu.Trigger aria-label="Export" render={<Button tone="quiet" />}>
        <Download />
        <span className="max-sm:hidden">Export</span>
      </Menu.Trigger>
      <MenuPopup align="end">
        <Menu.RadioGroup value={scope} onValueChange={setScope}>
          {Object.entries(SCOPES).map(([value, text]) => (
            <Menu.RadioItem key={value} value={value} className={MENU_ITEM}>
              <span className="flex-1">{text}</span>
              <Menu.RadioItemIndicator render={<Check className="text-accent" />} />
            </Menu.RadioItem>
          ))}
        </Menu.RadioGroup>
        <Menu.Separator className="my-1 border-t" />
        <Menu.CheckboxItem checked={hasLabels} onCheckedChange={setHasLabels} className={MENU_ITEM}>
          <span className="flex-1">Labels as headers</span>
          <Menu.CheckboxItemIndicator render={<Check className="text-accent" />} />
        </Menu.CheckboxItem>
        <Menu.Separator className="my-1 border-t" />
        <Downloads scope={scope} hasLabels={hasLabels} />
      </MenuPopup>
    </Menu.Root>
  );
}
