import { type RefObject, useEffect, useEffectEvent } from 'react';
import { flushSync } from 'react-dom';
import { typedCharacter } from './cell-keys.ts';

/** As in a spreadsheet, a character that is typed while the cell's outline is in sight opens it. */
export function useTyping(
  outline: RefObject<HTMLElement | null>,
  open: (() => void) | undefined,
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (!typedCharacter(event) || open === undefined || !outline.current?.offsetParent) return;
    // The shortcuts would take a capital letter as they do a small one.
    event.stopPropagation();
    // The editor has the focus and its text selected by the time the browser types the character.
    flushSync(open);
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown, { capture: true });
    return () => window.removeEventListener('keydown', onKeyDown, { capture: true });
  }, []);
}
