import type { Role } from '#lib/basics/roles.ts';

export interface Shortcut {
  /** What is printed on the key. */
  cap: string;
  does: string;
  /** The role needed for the shortcut, if any. */
  role?: Role;
}

/** Every shortcut, by its key's name. A key that is not here cannot be given a handler. */
export const SHORTCUTS = {
  '/': { cap: '/', does: 'Go to the search box' },
  ArrowDown: { cap: '↓', does: 'Open the item below' },
  ArrowUp: { cap: '↑', does: 'Open the item above' },
  ArrowRight: { cap: '→', does: 'Open the next item in the gallery' },
  ArrowLeft: { cap: '←', does: 'Open the previous item in the gallery' },
  Enter: { cap: 'Enter', does: 'Open the item, or go into its details' },
  Escape: { cap: 'Esc', does: 'Close the details' },
  g: { cap: 'G', does: 'Switch between the table and the gallery' },
  n: { cap: 'N', does: 'Add an item', role: 'editor' },
  e: { cap: 'E', does: 'Edit the open item', role: 'editor' },
  x: { cap: 'X', does: 'Tick the open item', role: 'editor' },
  F2: { cap: 'F2', does: 'Edit the current cell, as a double click does', role: 'editor' },
  'Ctrl+d': { cap: 'Ctrl+D', does: 'Fill the ticked rows from a cell', role: 'editor' },
  'Ctrl+v': { cap: 'Ctrl+V', does: 'Paste a block at the current cell', role: 'editor' },
  'Ctrl+z': { cap: 'Ctrl+Z', does: 'Undo the change whose message is shown', role: 'editor' },
  'Ctrl+Enter': { cap: 'Ctrl+Enter', does: 'Save the form, and go to the next', role: 'editor' },
  '?': { cap: '?', does: 'List these shortcuts' },
} satisfies Record<string, Shortcut>;

export type ShortcutKey = keyof typeof SHORTCUTS;
