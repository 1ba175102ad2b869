/**
 * Runs in the page. Names whatever scrolls sideways, and any control that lies partly off the
 * screen. Only a table of figures, or a strip that is made for it, may scroll so.
 */
export function findOverflow(): string[] {
  const scrolls = (element) =>
    element.scrollWidth > element.clientWidth + 1 &&
    (element === document.documentElement || getComputedStyle(element).overflowX === 'auto');
  const sticksOut = (element) => {
    const { left, right } = element.getBoundingClientRect();
    return (
      element.matches('a, button, input, select, [role=dialog]') &&
      (left < -1 || right > innerWidth + 1)
    );
  };
  return [...document.querySelectorAll('*')]
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .filter((element) => !element.closest('.overflow-x-auto, .overflow-auto:has(> table)'))
    .filter((element) => scrolls(element) || sticksOut(element))
    .map((element) => element.outerHTML.slice(0, 200));
}
