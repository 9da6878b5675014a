<!-- @component The cells of a grid. It renders only the lines in view, and holds the focus for them all. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { fill, paste, selectionText } from './actions.ts';
  import CellInput from './CellInput.svelte';
  import { Entry } from './entry.svelte.ts';
  import GridHeader from './GridHeader.svelte';
  import GridLine from './GridLine.svelte';
  import { handleKey } from './keys.ts';
  import { LINE_HEIGHT, tracksOf } from './layout.ts';
  import { HEADER } from './view.svelte.ts';
  import type { GridView, Spot } from './view.svelte.ts';

  let { view }: { view: GridView } = $props();

  const OVERSCAN = 8;
  const id = $props.id();
  const entry = new Entry(untrack(() => view));
  let grid: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let headerHeight = $state(0);
  let dragging: 'cells' | 'lines' | undefined;

  const page = $derived(Math.max(1, Math.floor((height - headerHeight) / LINE_HEIGHT)));
  // The cursor's line is always there, since it may hold an entry and is what a screen reader reads.
  const lines = $derived.by(() => {
    const first = Math.max(0, Math.floor(scrollTop / LINE_HEIGHT) - OVERSCAN);
    const inView = Array.from({ length: page + 2 * OVERSCAN }, (_, offset) => first + offset);
    const all = inView.includes(view.cursor.line) ? inView : [...inView, view.cursor.line];
    return all.filter((line) => line >= 0 && line < view.lines).sort((a, b) => a - b);
  });
  // Columns keep their widths while they are typed in.
  const shape = $derived(`${view.columns.length} ${String(view.source.rows.length).length}`);
  const layout = $derived.by(() => {
    void [shape, view.version];
    return untrack(() => tracksOf(view.source));
  });

  $effect(() => {
    void [view.sort, view.search, view.filters];
    grid.scrollTop = 0;
  });

  /** Takes the focus, and scrolls to the cursor or to the moving end of the selection. */
  export function focus({ line, column }: Spot = view.cursor): void {
    if (!entry.mode) grid.focus({ preventScroll: true });
    if (line !== HEADER) {
      const lowest = (line + 1) * LINE_HEIGHT + headerHeight - grid.clientHeight;
      grid.scrollTop = Math.min(line * LINE_HEIGHT, Math.max(grid.scrollTop, lowest));
    }
    const { offsetLeft, offsetWidth } = headers()[column];
    const leftmost = offsetLeft + offsetWidth - grid.clientWidth;
    const gutter = headers()[0].offsetLeft;
    grid.scrollLeft = Math.min(offsetLeft - gutter, Math.max(grid.scrollLeft, leftmost));
  }

  function headers(): HTMLElement[] {
    return [...grid.querySelectorAll<HTMLElement>('[role=columnheader][data-column]')];
  }

  function onKey(event: KeyboardEvent): void {
    if (event.target !== grid) return;
    const isHandled = handleKey(view, event, page) || entry.open(event);
    if (isHandled) event.preventDefault();
    if (isHandled || entry.mode) follow(event.shiftKey ? view.corner : view.cursor);
  }

  function onEntryKey(event: KeyboardEvent): void {
    if (!entry.close(event)) return;
    event.preventDefault();
    follow(view.cursor);
  }

  /** A line that was just added can be scrolled to only once it is on the page. */
  function follow(spot: Spot): void {
    if (!entry.mode) grid.focus({ preventScroll: true });
    void tick().then(() => focus(spot));
  }

  function onPress(event: MouseEvent): void {
    const target = event.target as HTMLElement;
    const line = Number(target.closest<HTMLElement>('[data-line]')?.dataset.line);
    if (event.button !== 0 || target instanceof HTMLInputElement || Number.isNaN(line)) return;
    event.preventDefault();
    entry.commit();
    grid.focus({ preventScroll: true });
    const column = Number(target.closest<HTMLElement>('[data-column]')?.dataset.column);
    if (line === HEADER) return pressHeader(column);
    dragging = Number.isNaN(column) ? 'lines' : 'cells';
    if (dragging === 'lines') view.selectLines(event.shiftKey ? view.cursor.line : line, line);
    else if (event.shiftKey) view.extendTo({ line, column });
    else view.select({ line, column });
  }

  function pressHeader(column: number): void {
    if (Number.isNaN(column)) return view.selectLines(0, Math.max(0, view.order.length - 1));
    view.select({ line: HEADER, column });
    view.cycleSort(view.columns[column].name);
  }

  function onDrag({ buttons, clientX, clientY }: MouseEvent): void {
    if (buttons !== 1) dragging = undefined;
    if (!dragging) return;
    const depth = clientY - grid.getBoundingClientRect().top - headerHeight + grid.scrollTop;
    const over = headers().findLastIndex((cell) => cell.getBoundingClientRect().left <= clientX);
    const column = dragging === 'lines' ? view.columns.length - 1 : over;
    view.extendTo({ line: Math.floor(depth / LINE_HEIGHT), column });
    focus({ line: view.corner.line, column: Math.max(0, over) });
  }

  /** These events go to the document, since the grid is no text field. They stop there. */
  function onClipboard(event: ClipboardEvent): void {
    if (document.activeElement !== grid || !event.clipboardData) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'paste') return paste(view, event.clipboardData.getData('text/plain'));
    event.clipboardData.setData('text/plain', selectionText(view));
    if (event.type === 'cut') fill(view, '');
  }

  /** Switching to another program, to look something up, leaves the entry open. */
  function onEntryBlur(): void {
    if (document.hasFocus()) queueMicrotask(() => entry.commit());
  }
</script>

<svelte:window onmousemove={onDrag} onmouseup={() => (dragging = undefined)} />
<svelte:document oncopy={onClipboard} oncut={onClipboard} onpaste={onClipboard} />

<div
  class="grid"
  class:editable={view.source.editor}
  role="grid"
  tabindex="0"
  aria-label={view.source.schema.label}
  aria-rowcount={view.lines + 1}
  aria-multiselectable="true"
  aria-readonly={!view.source.editor}
  aria-activedescendant="{id}-{view.cursor.line}-{view.cursor.column}"
  style:--tracks={layout.tracks}
  style:--width="{layout.width}px"
  bind:this={grid}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = grid.scrollTop)}
  onkeydown={onKey}
  onmousedown={onPress}
  ondblclick={({ target }) => target !== grid && entry.begin('amend')}
>
  <GridHeader {view} {id} bind:height={headerHeight} />
  {#if view.lines > 0}
    <div class="lines" role="rowgroup" style:height="{view.lines * LINE_HEIGHT}px">
      {#each lines as line (line)}
        <GridLine {view} {line} {id}>
          {#if entry.mode}
            <CellInput
              column={view.columns[view.cursor.column]}
              bind:text={entry.text}
              onkeydown={onEntryKey}
              onblur={onEntryBlur}
            />
          {/if}
        </GridLine>
      {/each}
    </div>
  {/if}
</div>

<style>
  .grid {
    --rule: transparent;
    --cursor: transparent;
    --selection: transparent;
    flex: auto;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    border-top: 1px solid var(--line);
    outline: none;
    scrollbar-width: thin;
    user-select: none;
    isolation: isolate;
  }
  /* The buttons above an editable grid act on its selection, so that stays in view. */
  .editable {
    --rule: var(--line);
    --cursor: var(--line-strong);
    --selection: var(--sunken);
  }
  .grid:focus-within {
    --cursor: var(--accent);
    --selection: var(--accent-soft);
  }
  .lines {
    position: relative;
    min-width: var(--width);
  }
</style>
