/** The keys of a grid while no cell is being edited. */
import { fill, travel } from './actions.ts';
import { HEADER } from './view.svelte.ts';
import type { GridView, Spot } from './view.svelte.ts';

/** Whether the key was one of the grid's. `page` is the number of lines in view. */
export function handleKey(view: GridView, event: KeyboardEvent, page: number): boolean {
  if (event.altKey) return false;
  const target = targetOf(view, event, page);
  if (!target) return runCommand(view, event);
  if (event.shiftKey) view.extendTo(target);
  else view.select(target);
  return true;
}

export function isTyping(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  return !isShortcut && ([...event.key].length === 1 || ['Dead', 'Process'].includes(event.key));
}

function targetOf(view: GridView, event: KeyboardEvent, page: number): Spot | undefined {
  const { line, column } = event.shiftKey ? view.corner : view.cursor;
  const isFar = event.ctrlKey || event.metaKey;
  const lastRow = Math.max(0, view.order.length - 1);
  const lastColumn = view.columns.length - 1;
  const targets: Partial<Record<string, Spot>> = {
    ArrowUp: { line: isFar ? 0 : line - 1, column },
    ArrowDown: { line: isFar ? lastRow : line + 1, column },
    ArrowLeft: { line, column: isFar ? 0 : column - 1 },
    ArrowRight: { line, column: isFar ? lastColumn : column + 1 },
    PageUp: { line: Math.max(0, line - page), column },
    PageDown: { line: line + page, column },
    Home: { line: isFar ? 0 : line, column: 0 },
    End: { line: isFar ? lastRow : line, column: lastColumn },
  };
  return targets[event.key];
}

function runCommand(view: GridView, { key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): boolean {
  const { cursor, corner, columns, order } = view;
  const shortcut = ctrlKey || metaKey ? key.toLowerCase() : undefined;
  if (shortcut === 'z') travel(view, shiftKey ? 'redo' : 'undo');
  else if (shortcut === 'y') travel(view, 'redo');
  else if (shortcut === 'a') view.selectLines(0, Math.max(0, order.length - 1));
  else if (shortcut) return false;
  else if (cursor.line === HEADER && (key === 'Enter' || key === ' ')) {
    view.cycleSort(columns[cursor.column].name);
  } else if (key === ' ' && shiftKey) view.selectLines(cursor.line, corner.line);
  else if (key === 'Delete' || key === 'Backspace') fill(view, '');
  else return false;
  return true;
}
