import { flushSync } from 'svelte';
import { write } from './actions.ts';
import { entryOf } from './clipboard.ts';
import { isTyping } from './keys.ts';
import { HEADER } from './view.svelte.ts';
import type { GridView } from './view.svelte.ts';

const ARROWS: Readonly<Partial<Record<string, readonly [down: number, right: number]>>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Typing in the cell under the cursor, and moving on from it as a spreadsheet does. */
export class Entry {
  text = $state('');
  /** While an entry replaces the cell, the arrows leave it. While it amends it, they move the caret. */
  mode = $state<'replace' | 'amend'>();
  readonly #view: GridView;
  /** Where a run of Tabs began, so that Enter starts the next row there. */
  #run: { line: number; column: number } | undefined;

  constructor(view: GridView) {
    this.#view = view;
  }

  begin(mode: 'replace' | 'amend'): void {
    const view = this.#view;
    if (!view.source.editor || view.cursor.line === HEADER || this.mode) return;
    view.select(view.cursor);
    this.text = mode === 'amend' ? this.#stored() : '';
    this.mode = mode;
    // The field must have the focus before the key that was pressed gives its character.
    flushSync();
  }

  commit(): void {
    if (!this.mode) return;
    this.mode = undefined;
    if (this.text !== this.#stored()) write(this.#view, this.#view.cursor, [[this.text]]);
  }

  /** For a key on the grid itself. It says whether the key's own effect is to be prevented. */
  open(event: KeyboardEvent): boolean {
    const { cursor, columns, source } = this.#view;
    if (event.key === 'Tab') {
      // At the edge it leaves the grid, and from a read-only one at once.
      const next = cursor.column + (event.shiftKey ? -1 : 1);
      const stays = source.editor !== undefined && next >= 0 && next < columns.length;
      if (stays) this.#tab(event.shiftKey);
      return stays;
    }
    if (isTyping(event)) this.begin('replace');
    else if (['Enter', 'F2'].includes(event.key) && !event.ctrlKey && !event.metaKey) {
      this.begin('amend');
      return true;
    }
    return false;
  }

  /** For a key in the field. It says whether that ended the entry. */
  close({ key, shiftKey, isComposing }: KeyboardEvent): boolean {
    const arrow = this.mode === 'replace' && !shiftKey ? ARROWS[key] : undefined;
    if (isComposing || !(arrow || ['Enter', 'Tab', 'Escape'].includes(key))) return false;
    if (key === 'Escape') this.mode = undefined;
    this.commit();
    const { line, column } = this.#view.cursor;
    if (arrow) this.#view.select({ line: line + arrow[0], column: column + arrow[1] });
    else if (key === 'Tab') this.#tab(shiftKey);
    else if (key === 'Enter') this.#nextLine(shiftKey ? -1 : 1);
    return true;
  }

  #tab(backwards: boolean): void {
    const { cursor, columns } = this.#view;
    if (this.#run?.line !== cursor.line) this.#run = cursor;
    if (!backwards && cursor.column === columns.length - 1) this.#nextLine(1);
    else this.#view.select({ ...cursor, column: cursor.column + (backwards ? -1 : 1) });
  }

  #nextLine(step: number): void {
    const { cursor } = this.#view;
    const { column } = this.#run?.line === cursor.line ? this.#run : cursor;
    this.#run = undefined;
    this.#view.select({ line: Math.max(0, cursor.line + step), column });
  }

  #stored(): string {
    const { cursor, columns } = this.#view;
    const column = columns[cursor.column];
    return entryOf(column, this.#view.rowOn(cursor.line)?.[column.name]);
  }
}
