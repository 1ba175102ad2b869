// These components pass the focus to each other by element id, as they are far apart in the tree.
export const RESULTS_ID = 'results';
export const GRID_ID = 'items';
export const PANE_ID = 'item-details';
export const EDIT_BUTTON_ID = 'edit-item';
/** Covers the list while it holds something. */
export const BESIDE_FORM_ID = 'beside-form';

export function focusOn(id: string): void {
  document.getElementById(id)?.focus({ preventScroll: true });
}

export const NARROW_SCREEN = '(width < 48rem)';

/** True on a narrow screen, where the pane covers the list. */
export function doesPaneCoverItems(): boolean {
  return matchMedia(NARROW_SCREEN).matches;
}
