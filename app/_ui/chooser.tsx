import { Popover } from '@base-ui/react/popover';
import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './button.tsx';
import { moved } from './moved.ts';

interface OrderedChoicesProps<Name> {
  chosen: Name[];
  offered: Name[];
  labelOf: (name: Name) => string;
  /** How many must stay chosen. */
  fewest: number;
  onChange: (chosen: Name[]) => void;
  /** Buttons below the list. */
  children: ReactNode;
}

/** A list to tick from, in which the ticked entries come first and can be reordered. */
export function OrderedChoices<Name extends string>(props: OrderedChoicesProps<Name>): ReactNode {
  const { chosen, offered, labelOf, fewest, onChange, children } = props;
  return (
    <>
      <ul className="max-h-[min(26rem,60dvh)] overflow-y-auto p-1">
        {[...new Set([...chosen, ...offered])].map((name, place) => {
          const label = labelOf(name);
          const isChosen = place < chosen.length;
          return (
            <li key={name} className="flex h-8 items-center rounded-md hover:bg-hover">
              <label className="flex h-full min-w-0 flex-1 cursor-pointer items-center gap-2 px-2">
                <input
                  type="checkbox"
                  className="checkbox"
                  checked={isChosen}
                  disabled={isChosen && chosen.length <= fewest}
                  onChange={() =>
                    onChange(isChosen ? chosen.toSpliced(place, 1) : [...chosen, name])
                  }
                />
                <bdi className="truncate">{label}</bdi>
              </label>
              {isChosen && (
                <>
                  <IconButton
                    icon={ChevronUp}
                    label={`Move ${label} earlier`}
                    disabled={place === 0}
                    onClick={() => onChange(moved(chosen, place, place - 1))}
                  />
                  <IconButton
                    icon={ChevronDown}
                    label={`Move ${label} later`}
                    disabled={place === chosen.length - 1}
                    onClick={() => onChange(moved(chosen, place, place + 1))}
                  />
                </>
              )}
            </li>
          );
        })}
      </ul>
      <div className="flex flex-col items-start border-t px-3 py-1">{children}</div>
    </>
  );
}

export function ChooserPopover(props: {
  label: string;
  trigger: ReactElement;
  children: ReactNode;
}): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger render={props.trigger} />
      <Popover.Portal>
        <Popover.Positioner align="end" sideOffset={6} className="z-50">
          <Popover.Popup aria-label={props.label} className="popup w-64">
            {props.children}
          </Popover.Popup>
        </Popover.Positioner>
      </Popover.Portal>
    </Popover.Root>
  );
}
