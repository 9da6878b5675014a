/**
 * Takes the keyboard's focus if no control has it, as when the one that was pressed has just left
 * the page. It never takes the focus from something that the user chose.
 */
export function catchLostFocus(element: HTMLElement): void {
  const holder = document.activeElement;
  if (!holder || holder.matches('body, main')) element.focus({ preventScroll: true });
}

export function focusMain(): void {
  document.querySelector('main')?.focus({ preventScroll: true });
}

/** For `scrollIntoView`, which takes no notice of a wish for less motion. */
export function scrollBehavior(): ScrollBehavior {
  return matchMedia('(prefers-reduced-motion: reduce)').matches ? 'instant' : 'smooth';
}
