<!-- @component The plan's bins: to look into, to lock, and to drop pieces on. -->
<script lang="ts">
  import { CircleAlert, Lock, LockOpen } from '@lucide/svelte';
  import type { SvelteSet } from 'svelte/reactivity';
  import { textAt } from '../../../solver/core/table.ts';
  import type { Colours } from '../../charts/style.ts';
  import Card from '../../components/Card.svelte';
  import VirtualList from '../../components/VirtualList.svelte';
  import { format } from '../../lib/locale.ts';
  import Fill from './Fill.svelte';
  import { fillOf, matches, nameOf } from './places.ts';
  import type { Place } from './places.ts';

  interface Props {
    places: readonly Place[];
    selected: Place;
    locked: SvelteSet<string>;
    faulty: ReadonlySet<string | null>;
    colours: Colours;
    /** Set while pieces are being dragged. */
    ondrop: ((place: Place) => void) | undefined;
    onselect: (place: Place) => void;
  }
  let { places, selected, locked, faulty, colours, ondrop, onselect }: Props = $props();

  let search = $state('');
  const shown = $derived(search ? places.filter((place) => matches(place, search)) : places);
  const lockable = $derived(shown.flatMap(({ bin }) => bin ?? []));
  const allLocked = $derived(lockable.every((bin) => locked.has(bin)));

  function setLocks(bins: readonly string[], on: boolean): void {
    for (const bin of bins) {
      if (on) locked.add(bin);
      else locked.delete(bin);
    }
  }

  function takesDrop({ bin }: Place): boolean {
    return ondrop !== undefined && bin !== selected.bin && (bin === null || !locked.has(bin));
  }

  function detailOf({ bin, row, lines }: Place): string {
    if (bin === null) return lines.length > 0 ? format.count(lines.length, 'item') : 'Nothing';
    return lines.length > 0 ? textAt(row, 'type') : `${textAt(row, 'type')}, empty`;
  }
</script>

<Card title="Bins">
  {#snippet actions()}
    <input
      type="search"
      aria-label="Find a bin or an item"
      placeholder="Bin or item"
      bind:value={search}
    />
    <button
      class="button quiet"
      disabled={lockable.length === 0}
      onclick={() => setLocks(lockable, !allLocked)}
    >
      {allLocked && lockable.length > 0 ? 'Unlock' : 'Lock'}
      {search ? 'these' : 'all'}
    </button>
  {/snippet}
  <VirtualList items={shown} rowHeight={44}>
    {#snippet row(place)}
      {@const { bin } = place}
      <div
        role="listitem"
        class="row"
        class:selected={bin === selected.bin}
        ondragover={(event) => takesDrop(place) && event.preventDefault()}
        ondrop={() => ondrop?.(place)}
      >
        {#if bin !== null}
          <button
            class="lock"
            aria-label="Lock bin {bin}"
            title="A locked bin stays as it is when the rest is solved"
            aria-pressed={locked.has(bin)}
            onclick={() => setLocks([bin], !locked.has(bin))}
          >
            {#if locked.has(bin)}<Lock size={15} />{:else}<LockOpen size={15} />{/if}
          </button>
        {:else}
          <span class="lock"></span>
        {/if}
        <button
          class="row spacer bin"
          aria-current={bin === selected.bin}
          onclick={() => onselect(place)}
        >
          <span class="name spacer">
            <b>{nameOf(place)}</b>
            <small class="muted clipped">{detailOf(place)}</small>
          </span>
          {#if bin !== null}
            {#if faulty.has(bin)}<CircleAlert
                size={15}
                color="var(--bad)"
                aria-label="Breaks a rule"
              />{/if}
            <Fill fill={fillOf(place)} colour={colours(textAt(place.row, 'type'))} />
          {/if}
        </button>
      </div>
    {/snippet}
  </VirtualList>
  {#if shown.length === 0}<p class="muted">No bin matches.</p>{/if}
</Card>

<style>
  input {
    width: 140px;
  }
  div {
    gap: 0;
    border-top: 1px solid var(--line);
  }
  div:hover {
    background: var(--page);
  }
  div.selected {
    background: var(--accent-soft);
  }
  .lock {
    display: grid;
    flex: none;
    place-items: center;
    width: 40px;
    height: 100%;
    color: var(--muted);
    outline-offset: -2px;
  }
  .lock[aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
  .bin {
    min-width: 0;
    height: 100%;
    padding: 0 8px;
    outline-offset: -2px;
    text-align: left;
  }
  .name {
    display: grid;
    line-height: 1.25;
  }
  b {
    font-weight: 600;
  }
  small {
    font-size: 11.5px;
  }
  p {
    padding: 14px;
  }
</style>
