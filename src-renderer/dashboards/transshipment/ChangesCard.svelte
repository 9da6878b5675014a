<!-- @component What it would cost to close each open hub, or to open each closed one. -->
<script lang="ts">
  import { barSpec } from '../../../charts/shared/bars.ts';
  import type { ChartSpec } from '../../../charts/spec.ts';
  import { largestOf } from '../../../solver/core/arithmetic.ts';
  import type { Result } from '../../../solver/core/result.ts';
  import { numberAt } from '../../../solver/core/table.ts';
  import PicturePart from '../../charts/PicturePart.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import Absence from '../shared/Absence.svelte';
  import { averageMoney } from '../../../charts/shared/money.ts';
  import { changesOf, describeChange } from './changes.ts';
  import type { Action } from './changes.ts';
  import HubName from './HubName.svelte';
  import type { Hub } from '../../../charts/transshipment/network.ts';

  interface Props {
    action: Action;
    result: Result;
    hubs: readonly Hub[];
    onpick: (hub: string) => void;
  }
  let { action, result, hubs, onpick }: Props = $props();

  const HINT = 'The extra cost, with all others as they are.';

  const title = $derived(`If you ${action} one hub`);
  const changes = $derived(changesOf(result.tables.changes, action));
  const colours = $derived(new Map(hubs.map(({ name, colour }) => [name, colour])));
  const money = $derived(averageMoney(format, result.units.money));
  // One scale for both actions, since their cards stand side by side.
  const scale = $derived(
    largestOf(result.tables.changes, (row) =>
      numberAt(row, 'change', numberAt(row, 'least_change', 0)),
    ),
  );
  const notes = $derived(
    [
      changes.some(({ extra }) => extra === Infinity) &&
        'Not possible: the demand could not be carried within the limits.',
      changes.some(({ isAllowed }) => !isAllowed) &&
        'Not allowed: it goes against a forced hub, or a limit on the number open.',
      changes.some(({ isExact, extra }) => !isExact && Number.isFinite(extra)) &&
        '“At least” and “at most” are bounds. A longer solve gives the amounts.',
    ].filter((note) => note !== false),
  );

  function picture(): ChartSpec {
    const bars = changes.map((change) => ({
      label: change.hub,
      value: Number.isFinite(change.extra) ? Math.max(0, change.extra) : 0,
      text: describeChange(change, money) + (change.isAllowed ? '' : ' (not allowed)'),
      colour: colours.get(change.hub),
    }));
    return barSpec(title, bars, HINT);
  }
</script>

<Card {title} hint={HINT}>
  {#if changes.length === 0}
    <Absence reason="There is no hub left to {action}." />
  {:else}
    <ul>
      {#each changes as change (change.hub)}
        {@const { hub, extra, isExact, isAllowed } = change}
        <li>
          <HubName name={hub} colour={colours.get(hub)} {onpick} />
          <div>
            {#if extra > 0 && extra < Infinity}
              <div
                class="bar"
                class:bound={!isExact}
                style:width="{(100 * extra) / scale}%"
                style:background={colours.get(hub)}
              ></div>
            {/if}
          </div>
          <span class="numeric" class:muted={!isExact}>
            {#if !isAllowed}<small>Not allowed</small>{/if}
            {describeChange(change, money)}
          </span>
        </li>
      {/each}
    </ul>
    <footer class="muted">
      {#each notes as note (note)}<p>{note}</p>{/each}
    </footer>
    <PicturePart spec={picture} />
  {/if}
</Card>

<style>
  ul {
    display: grid;
    grid-template-columns: fit-content(32%) minmax(0, 1fr) auto;
    column-gap: 12px;
    max-height: 324px;
    padding: 0 14px;
    overflow: auto;
    scrollbar-width: thin;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    height: 26px;
  }
  .bar {
    min-width: 2px;
    height: 10px;
    border-radius: 2px;
    background: var(--muted);
  }
  .bound {
    opacity: 0.35;
  }
  small {
    margin-right: 4px;
    padding: 1px 7px;
    border-radius: 99px;
    background: var(--warn-soft);
    color: var(--warn);
    font-size: 11px;
  }
  footer {
    margin-top: auto;
    padding: 4px 14px 10px;
    font-size: 11px;
  }
</style>
