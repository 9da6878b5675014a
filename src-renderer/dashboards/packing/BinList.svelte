<script lang="ts">
  import { largestOf } from '../../../solver/core/arithmetic.ts';
  import type { Colours } from '../../charts/style.ts';
  import VirtualList from '../../components/VirtualList.svelte';
  import { format } from '../../lib/locale.ts';
  import BinBar from './BinBar.svelte';
  import { nameOfBins } from './layouts.ts';
  import type { Layout } from './layouts.ts';

  interface Props {
    layouts: readonly Layout[];
    colours: Colours;
    unit: string | undefined;
    onpick: (layout: Layout) => void;
  }
  let { layouts, colours, unit, onpick }: Props = $props();

  let highlighted = $state<string | null>(null);
  const longest = $derived(largestOf(layouts, (layout) => layout.capacity));
</script>

<VirtualList items={layouts} rowHeight={44}>
  {#snippet row(layout)}
    <div role="listitem">
      <button
        style:--colour={colours(layout.type)}
        style:--length="{(100 * layout.capacity) / longest}%"
        onclick={() => onpick(layout)}
      >
        <span class="name">
          <span class="clipped" title={layout.type}>
            <b>{format.number(layout.bins.length)} ×</b>
            {layout.type}
          </span>
          <small class="muted clipped">{nameOfBins(layout)}</small>
        </span>
        <BinBar {layout} {unit} {highlighted} onhover={(item) => (highlighted = item)} />
        <span class="numeric">
          <span>{format.percent(layout.fill)}</span>
          <small class="muted clipped">{format.number(layout.load, unit)}</small>
        </span>
      </button>
    </div>
  {/snippet}
</VirtualList>

<style>
  button {
    display: grid;
    grid-template-columns: 158px minmax(0, 1fr) 70px;
    align-items: center;
    gap: 10px;
    width: 100%;
    height: 100%;
    padding: 0 6px 0 14px;
    border-top: 1px solid var(--line);
    outline-offset: -2px;
    line-height: 1.25;
    text-align: left;
  }
  button:hover {
    background: var(--page);
  }
  .name,
  .numeric {
    display: grid;
  }
  .name {
    padding-left: 8px;
    border-left: 3px solid var(--colour);
    font-size: 12.5px;
    font-variant-numeric: normal;
  }
  b {
    font-weight: 640;
  }
  small {
    font-size: 11px;
  }
</style>
