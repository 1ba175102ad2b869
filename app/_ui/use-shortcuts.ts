import { useEffect, useEffectEvent } from 'react';
import type { ShortcutKey } from './shortcuts.ts';

/** Controls that handle keys themselves. */
const HANDLES_KEYS =
  'input:not([type=checkbox]), textarea, select, form, [role=menu], [role=dialog], [role=alertdialog], [role=separator]';
const HANDLES_ENTER = `${HANDLES_KEYS}, a, button, input, summary`;

function isTaken({ key, target }: KeyboardEvent): boolean {
  const users = key === 'Enter' ? HANDLES_ENTER : HANDLES_KEYS;
  return target instanceof Element && target.closest(users) !== null;
}

/** The key's name in `SHORTCUTS`. The Command key counts as Ctrl. */
export function shortcutName(
  event: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>,
): string | undefined {
  // Lower-cased, so that shortcuts work with Caps Lock on.
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.altKey) return undefined;
  if (!event.ctrlKey && !event.metaKey) return key;
  return event.shiftKey ? undefined : `Ctrl+${key}`;
}

/** Handles keys anywhere on the page, by the key's name, unless a control has the focus. */
export function useShortcuts(shortcuts: Partial<Record<ShortcutKey, () => void>>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || isTaken(event)) return;
    const shortcut = shortcuts[shortcutName(event) as ShortcutKey];
    if (shortcut === undefined) return;
    event.preventDefault();
    shortcut();
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
