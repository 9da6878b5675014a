<script lang="ts">
  import type { Capped, Load, LoadChanges } from '../../../src-main/app/comparisons/report.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import Letter from './Letter.svelte';
  import More from './More.svelte';
  import { SIDES } from './wording.ts';

  let { loads }: { loads: LoadChanges } = $props();
  const noun = $derived(loads.noun.toLowerCase());
  const differs = $derived(SIDES.some((side) => loads.totals[side] > loads.alike));

  function hintOf({ alike }: LoadChanges): string {
    if (!differs) return `None: both plans load every ${noun} alike.`;
    if (alike === 0) return `No ${noun} is loaded alike in both plans.`;
    return `Both plans load ${format.count(alike, `other ${noun}`)} alike.`;
  }

  function listOf({ shown, more }: Capped<string>): string {
    return shown.join(', ') + (more > 0 ? ` and ${format.number(more)} more` : '');
  }

  function contentsOf({ contents: { shown, more } }: Load): string {
    const lines = shown.map(({ item, quantity }) => `${format.number(quantity)} × ${item}`);
    return listOf({ shown: lines, more }) || 'Empty';
  }
</script>

<Card title="Loads that differ" hint={hintOf(loads)}>
  {#if differs}
    <div class="sides">
      {#each SIDES as side (side)}
        <div>
          <h3 class="row muted">
            Only in <Letter {side} />
            {format.count(loads.totals[side] - loads.alike, noun)}
          </h3>
          <ul>
            {#each loads[side].shown as load, index (index)}
              <li>
                <b>{load.kind}</b>
                <span class="muted">
                  {noun}{load.ids.shown.length > 1 ? 's' : ''}
                  {listOf(load.ids)}
                </span>
                <p>{contentsOf(load)}</p>
              </li>
            {/each}
          </ul>
          <More count={loads[side].more} />
        </div>
      {/each}
    </div>
  {/if}
</Card>

<style>
  .sides {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    border-top: 1px solid var(--line);
  }
  .sides > div + div {
    border-left: 1px solid var(--line);
  }
  h3 {
    padding: 6px 14px;
    font-size: 12px;
    font-weight: 560;
  }
  li {
    padding: 7px 14px;
    border-top: 1px solid var(--line);
    overflow-wrap: anywhere;
  }
  b {
    margin-right: 4px;
    font-weight: 600;
  }
</style>
