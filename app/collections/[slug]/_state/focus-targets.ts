// Parts of the screen that hand the focus to one another are far apart, so they meet by id.
export const RESULTS_ID = 'results';
export const GRID_ID = 'items';
export const PANE_ID = 'item-details';
export const EDIT_BUTTON_ID = 'edit-item';

export function focusOn(id: string): void {
  document.getElementById(id)?.focus({ preventScroll: true });
}

/** On a narrow screen. */
export function doesPaneCoverItems(): boolean {
  return matchMedia('(width < 48rem)').matches;
}
