import { useEffect, useEffectEvent } from 'react';

/** Controls that have their own use for keys. */
const KEY_USERS =
  'input:not([type=checkbox]), textarea, select, form, [role=menu], [role=dialog], [role=alertdialog], [role=separator]';

/** Handles keys anywhere on the page, by the key's name, unless a control has the focus. */
export function useShortcuts(shortcuts: Partial<Record<string, () => void>>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const shortcut = shortcuts[event.key];
    const isTaken = event.target instanceof Element && event.target.closest(KEY_USERS) !== null;
    const isModified = event.ctrlKey || event.metaKey || event.altKey;
    if (shortcut === undefined || isTaken || isModified || event.defaultPrevented) return;
    event.preventDefault();
    shortcut();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
