import { Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useRef } from 'react';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import { LIMITS } from '#lib/basics/limits.ts';

interface SearchInputProps extends Pick<ComponentProps<'input'>, 'id' | 'value' | 'onKeyDown'> {
  label: string;
  onChange: (search: string) => void;
  /** Called when the focus enters or leaves the box with its children. */
  onFocusChange?: (hasFocus: boolean) => void;
  children?: ReactNode;
}

/** The top bar's search box, which the slash key leads to. */
export function SearchInput(props: SearchInputProps): ReactNode {
  const { label, onChange, onFocusChange, children, ...inputProps } = props;
  const input = useRef<HTMLInputElement>(null);
  useShortcuts({ '/': () => input.current?.select() });
  return (
    <search
      onFocus={() => onFocusChange?.(true)}
      onBlur={({ currentTarget, relatedTarget }) =>
        onFocusChange?.(currentTarget.contains(relatedTarget))
      }
      className="relative max-w-xl min-w-0 flex-1 max-sm:order-last max-sm:basis-full"
    >
      <Search className="pointer-events-none absolute top-2 left-2.5 size-4 text-faint" />
      <input
        {...inputProps}
        ref={input}
        type="search"
        aria-label={label}
        placeholder={label}
        dir="auto"
        autoComplete="off"
        spellCheck={false}
        maxLength={LIMITS.searchLength}
        onChange={({ target }) => onChange(target.value)}
        className="field peer px-8"
      />
      <kbd className="pointer-events-none absolute top-1.5 right-2 hidden h-5 w-5 rounded border text-center font-sans text-xs leading-4.5 text-faint md:peer-[:placeholder-shown:not(:focus)]:block">
        /
      </kbd>
      {children}
    </search>
  );
}
