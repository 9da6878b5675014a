/**
 * Takes the keyboard's focus if no control has it, as when the one that was pressed has just left
 * the page. It never takes the focus from something that the user chose.
 */
export function catchLostFocus(element: HTMLElement): void {
  const holder = document.activeElement;
  if (!holder || holder.matches('body, main')) element.focus({ preventScroll: true });
}
