<!-- @component A map that can be zoomed and panned. Its content is drawn at `scale` pixels to a degree. -->
<script lang="ts">
  import { Maximize, Minus, Plus } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import Land from './Land.svelte';
  import {
    fittedView,
    panned,
    visibleBox,
    zoomed,
  } from '../../../../charts/transshipment/map/projection.ts';
  import type { Point, View } from '../../../../charts/transshipment/map/projection.ts';

  interface Props {
    fitTo: readonly Point[];
    /** What it shows, for those who cannot see it. */
    label: string;
    /** False for a drawing whose points are no places on Earth. */
    isMap?: boolean;
    content: Snippet<[scale: number]>;
  }
  let { fitTo, label, isMap = true, content }: Props = $props();

  const ZOOM_STEP = 1.6;
  /** A pointer that moves fewer pixels than this is clicking, not dragging. */
  const SLACK = 4;
  const ARROWS: Readonly<Partial<Record<string, Point>>> = {
    ArrowLeft: { x: -60, y: 0 },
    ArrowRight: { x: 60, y: 0 },
    ArrowUp: { x: 0, y: -60 },
    ArrowDown: { x: 0, y: 60 },
  };

  let width = $state(0);
  let height = $state(0);
  let chosen = $state.raw<View>();
  let grip: { x: number; y: number; view: View } | undefined;
  const fitted = $derived(fittedView(fitTo, { width, height }));
  const view = $derived(chosen ?? fitted);
  const scale = $derived(view.scale);

  function drag(event: PointerEvent & { currentTarget: Element }): void {
    if (!grip || event.buttons !== 1) return;
    const by = { x: grip.x - event.clientX, y: grip.y - event.clientY };
    if (Math.hypot(by.x, by.y) < SLACK) return;
    // Capturing also keeps the end of a drag from counting as a click on a place.
    event.currentTarget.setPointerCapture(event.pointerId);
    chosen = panned(grip.view, by);
  }

  /** The wheel alone scrolls the page. A pinch arrives with the control key too. */
  function wheel(event: WheelEvent & { currentTarget: Element }): void {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const anchor = { x: event.clientX - left - width / 2, y: event.clientY - top - height / 2 };
    chosen = zoomed(view, ZOOM_STEP ** (-event.deltaY / 100), anchor);
  }

  function press(event: KeyboardEvent): void {
    const by = ARROWS[event.key];
    if (!by) return;
    event.preventDefault();
    chosen = panned(view, by);
  }
</script>

<div class="viewport" class:sea={isMap} bind:clientWidth={width} bind:clientHeight={height}>
  <svg
    role="img"
    aria-label={label}
    onpointerdown={({ clientX, clientY }) => (grip = { x: clientX, y: clientY, view })}
    onpointermove={drag}
    onpointerup={() => (grip = undefined)}
    onwheel={wheel}
  >
    {#if width > 0}
      <g transform="translate({width / 2 - view.x * scale} {height / 2 - view.y * scale})">
        {#if isMap}<Land visible={visibleBox(view, { width, height })} {scale} />{/if}
        {@render content(scale)}
      </g>
    {/if}
  </svg>
  <div
    class="tools panel"
    role="toolbar"
    tabindex="-1"
    aria-label="Map view. The arrow keys move it."
    onkeydown={press}
  >
    <button
      aria-label="Zoom in"
      title="Zoom in (Ctrl + wheel)"
      onclick={() => (chosen = zoomed(view, ZOOM_STEP))}
    >
      <Plus size={14} />
    </button>
    <button
      aria-label="Zoom out"
      title="Zoom out"
      onclick={() => (chosen = zoomed(view, 1 / ZOOM_STEP))}
    >
      <Minus size={14} />
    </button>
    <button
      aria-label="Show all places"
      title="Show all places"
      onclick={() => (chosen = undefined)}
    >
      <Maximize size={13} />
    </button>
  </div>
  {#if isMap}<small class="muted">Outlines: Natural Earth</small>{/if}
</div>

<style>
  .viewport {
    position: relative;
    flex: auto;
    min-height: 350px;
    margin-bottom: 8px;
  }
  .sea {
    background: light-dark(#e9f0f5, #141a21);
  }
  svg[role='img'] {
    position: absolute;
    width: 100%;
    height: 100%;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .tools {
    position: absolute;
    top: 8px;
    right: 8px;
  }
  button {
    display: grid;
    place-items: center;
    width: 26px;
    height: 26px;
    color: var(--muted);
  }
  button:hover {
    color: var(--text);
  }
  small {
    position: absolute;
    right: 8px;
    bottom: 3px;
    font-size: 10px;
    pointer-events: none;
  }
</style>
