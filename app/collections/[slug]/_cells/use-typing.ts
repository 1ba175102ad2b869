import { type RefObject, useEffect, useEffectEvent } from 'react';
import { typedCharacter } from './cell-keys.ts';

/** As in a spreadsheet, a character that is typed while the cell's outline is in sight opens it. */
export function useTyping(
  outline: RefObject<HTMLElement | null>,
  open: ((typed: string) => void) | undefined,
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const typed = typedCharacter(event);
    if (typed === undefined || open === undefined || !outline.current?.offsetParent) return;
    // This also keeps it from the shortcuts, which take a capital letter as they do a small one.
    event.preventDefault();
    open(typed);
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown, { capture: true });
    return () => window.removeEventListener('keydown', onKeyDown, { capture: true });
  }, []);
}
