<!-- @component Where the picked pieces can go, each place checked before it is chosen. -->
<script lang="ts">
  import type { Destination, Pieces } from '../../../solver/core/adjuster.ts';
  import { messageOf } from '../../../solver/core/problems.ts';
  import type { Colours } from '../../charts/style.ts';
  import Card from '../../components/Card.svelte';
  import { call } from '../../lib/api.ts';
  import type { Adjustment } from './adjustment.svelte.ts';
  import Fill from './Fill.svelte';

  interface Props {
    adjustment: Adjustment;
    /** All that the bin has of the item. */
    line: Pieces;
    colours: Colours;
    onmove: (pieces: Pieces, to: Destination | null) => void;
  }
  let { adjustment, line, colours, onmove }: Props = $props();

  let typed = $state<number | null>(1);
  const quantity = $derived(Math.min(line.quantity, Math.max(1, Math.round(typed ?? 1))));
  const pieces = $derived({ ...line, quantity });
  const loading = $derived(
    call('adjustments.destinations', {
      planId: adjustment.planId,
      steps: adjustment.steps,
      pieces,
      locked: [...adjustment.locked],
    }),
  );

  function groupOf({ obstacle, isNew }: Destination): string {
    if (obstacle !== null) return 'Would break a rule';
    return isNew ? 'In a new bin' : 'Fits in';
  }
</script>

<Card title="Move" hint={line.item}>
  {#snippet actions()}
    {#if line.quantity > 1}
      <input
        type="number"
        aria-label="Pieces to move"
        min="1"
        max={line.quantity}
        bind:value={typed}
      />
      <button class="button quiet" onclick={() => (typed = line.quantity)}>
        All {line.quantity}
      </button>
    {/if}
  {/snippet}
  <div class="list">
    {#await loading}
      <p class="muted">Checking each bin…</p>
    {:then destinations}
      {#each Map.groupBy(destinations, groupOf) as [heading, group] (heading)}
        <h3 class="muted">{heading}</h3>
        {#each group as to (`${to.bin} ${to.type}`)}
          <button class="row place" onclick={() => onmove(pieces, to)}>
            <span class="name spacer">
              <span class="clipped">{to.isNew ? '' : `Bin ${to.bin}, `}{to.type}</span>
              {#if to.obstacle}<small class="muted">{to.obstacle}</small>{/if}
            </span>
            <Fill fill={to.fill} colour={colours(to.type)} />
          </button>
        {/each}
      {/each}
    {:catch error}
      <p role="alert">{messageOf(error)}</p>
    {/await}
  </div>
  {#if line.from !== null}
    <button class="row place" onclick={() => onmove(pieces, null)}>Leave it out</button>
  {/if}
</Card>

<style>
  input {
    width: 68px;
  }
  .list {
    flex: 1;
    overflow: auto;
    scrollbar-width: thin;
  }
  h3,
  p {
    padding: 6px 14px;
    border-top: 1px solid var(--line);
  }
  h3 {
    background: var(--page);
    font-size: 12px;
  }
  .place {
    flex: none;
    width: 100%;
    min-height: 36px;
    padding: 5px 14px;
    border-top: 1px solid var(--line);
    outline-offset: -2px;
    text-align: left;
  }
  .place:hover {
    background: var(--hover);
  }
  .name {
    display: grid;
    line-height: 1.25;
  }
  small {
    font-size: 11.5px;
  }
</style>
