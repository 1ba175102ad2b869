import { Popover } from '@base-ui/react/popover';
import { ChevronDown, ChevronUp, Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton, TextButton } from '#app/_ui/button.tsx';
import { moved } from '#app/_ui/moved.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import {
  BUILT_IN_COLUMNS,
  type ColumnName,
  type ShownColumn,
  USUAL_COLUMNS,
} from '#lib/reads/views/columns.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';

function ColumnChoices(): ReactNode {
  const { customFields } = useCollection();
  const { view, change } = useView();
  const shown = view.columns.map(({ name }) => name);
  const every = [...BUILT_IN_COLUMNS, ...customFields.map(({ key }) => customPath(key))];
  const show = (columns: ShownColumn[]): void => change({ columns }, 'replace');

  function toggle(name: ColumnName, wanted: boolean): void {
    show(wanted ? [...view.columns, { name }] : view.columns.filter((each) => each.name !== name));
  }

  return (
    <>
      <ul className="max-h-[min(26rem,60dvh)] overflow-y-auto p-1">
        {[...new Set([...shown, ...every])].map((name, place) => {
          const label = fieldLabel(name, customFields);
          const isShown = place < shown.length;
          return (
            <li key={name} className="flex h-8 items-center rounded-md hover:bg-hover">
              <label className="flex h-full min-w-0 flex-1 cursor-pointer items-center gap-2 px-2">
                <input
                  type="checkbox"
                  className="checkbox"
                  checked={isShown}
                  disabled={isShown && shown.length === 1}
                  onChange={({ target }) => toggle(name, target.checked)}
                />
                <bdi className="truncate">{label}</bdi>
              </label>
              {isShown && (
                <>
                  <IconButton
                    icon={ChevronUp}
                    label={`Move ${label} earlier`}
                    disabled={place === 0}
                    onClick={() => show(moved(view.columns, place, place - 1))}
                  />
                  <IconButton
                    icon={ChevronDown}
                    label={`Move ${label} later`}
                    disabled={place === shown.length - 1}
                    onClick={() => show(moved(view.columns, place, place + 1))}
                  />
                </>
              )}
            </li>
          );
        })}
      </ul>
      <div className="border-t px-3 py-1">
        <TextButton onClick={() => show(USUAL_COLUMNS)}>Reset the columns</TextButton>
      </div>
    </>
  );
}

export function ColumnChooser(): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger
        render={<IconButton icon={Columns3} label="Columns" className="cards:hidden" />}
      />
      <Popover.Portal>
        <Popover.Positioner align="end" sideOffset={6} className="z-50">
          <Popover.Popup aria-label="Columns" className="popup w-64">
            <ColumnChoices />
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  );
}
