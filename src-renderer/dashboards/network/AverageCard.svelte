<script lang="ts">
  import {
    AGAINST_AVERAGE,
    differencesOf,
    savingSpec,
    verdictOnAverage,
  } from '../../../charts/network/average.ts';
  import { rowsOfLanes } from '../../../charts/network/plan.ts';
  import type { Lane } from '../../../charts/network/plan.ts';
  import { readYesNo } from '../../../solver/core/table.ts';
  import Chart from '../../charts/Chart.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import Absence from '../shared/Absence.svelte';

  type Props = Pick<DashboardProps, 'result' | 'plan' | 'showRows'> & { lanes: readonly Lane[] };
  let { result, plan, lanes, showRows }: Props = $props();

  const MOST_LISTED = 5;
  const PENDING = 'This follows once the lanes are settled.';

  const verdict = $derived(verdictOnAverage(result, format));
  const plot = $derived(savingSpec(result, format)?.plots[0]);

  function whyNot(): string {
    if (result.tables.scenarios.length < 2) {
      return 'Demand is certain here. Give it by scenario, or as a low and a high, to see what planning for its ups and downs saves.';
    }
    if (readYesNo(plan.settings.analysis) === false) {
      return 'Turn on “Compare with the average” under Data, and solve again.';
    }
    return plan.state === 'running'
      ? PENDING
      : 'The solve ended before this was worked out. Solve again to get it.';
  }
</script>

<Card title={AGAINST_AVERAGE}>
  {#if verdict}
    <p>{verdict}</p>
    {#if plot}<Chart
        label="The expected costs of the two plans"
        height={plot.height}
        build={(style) => plot.build(style, 0)}
      />{/if}
    {#each differencesOf(lanes, result.tables) as { label, lanes: own } (label)}
      {@const rest = own.slice(MOST_LISTED)}
      <h3 class="muted">{label}</h3>
      <ul>
        {#each own.slice(0, MOST_LISTED) as lane (lane.arc)}
          <li>
            <button class="clipped" onclick={() => showRows(rowsOfLanes(lane.name, [lane]))}>
              {lane.name}
            </button>
          </li>
        {/each}
        {#if rest.length > 0}
          <li>
            <button onclick={() => showRows(rowsOfLanes(label, own))}>{rest.length} more</button>
          </li>
        {/if}
      </ul>
    {/each}
  {:else}
    {@const reason = whyNot()}
    <div><Absence {reason} pending={reason === PENDING} /></div>
  {/if}
</Card>

<style>
  p {
    padding: 0 14px 8px;
  }
  h3 {
    padding: 0 14px 4px;
    font-size: 12px;
    font-weight: 560;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 0;
    padding: 0 14px 10px;
    list-style: none;
  }
  li,
  button {
    display: block;
    max-width: 100%;
  }
  button {
    padding: 3px 8px;
    border-radius: 6px;
    background: var(--page);
    font-size: 12px;
  }
  button:hover {
    color: var(--accent);
  }
</style>
