import { IS_MAC } from './shortcuts.ts';

/**
 * Takes the native menu's Undo or Redo to the control that has the focus. One with a history of its
 * own, such as a grid, knows them by their keys. A text field leaves them to the browser.
 */
export function editFocused(action: 'undo' | 'redo'): void {
  const press = new KeyboardEvent('keydown', {
    key: 'z',
    code: 'KeyZ',
    shiftKey: action === 'redo',
    metaKey: IS_MAC,
    ctrlKey: !IS_MAC,
    bubbles: true,
    cancelable: true,
  });
  const unhandled = (document.activeElement ?? document.body).dispatchEvent(press);
  // Deprecated, but there is no other way into a text field's history.
  if (unhandled) document.execCommand(action);
}
