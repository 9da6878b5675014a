<!-- @component The scenarios of a study or a set: figures, demand by scenario, notes and problems. -->
<script lang="ts">
  import { ChartColumn, CircleAlert } from '@lucide/svelte';
  import { largestOf, sumOf } from '../../../solver/core/arithmetic.ts';
  import { resourceLabel } from '../../../solver/core/resources.ts';
  import type { ScenarioPreview } from '../../../src-main/app/api.ts';
  import Chart from '../../charts/Chart.svelte';
  import Card from '../../components/Card.svelte';
  import Figures from '../../components/Figures.svelte';
  import type { Figure } from '../../components/Figures.svelte';
  import Notes from '../../components/Notes.svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import type { Query } from '../../lib/query.svelte.ts';
  import { DECIDING_COLOUR, demandChart, HELD_BACK_COLOUR, rounded } from './demand-chart.ts';
  import Problems from './Problems.svelte';

  interface Props {
    model: ModelInfo;
    query: Query<ScenarioPreview>;
    chartHeight: number;
  }
  let { model, query, chartHeight }: Props = $props();
  let chosen = $state(0);

  const MOST_NOTES = 5;
  const preview = $derived(query.value);
  const scenarios = $derived(preview?.scenarios ?? []);
  const deciding = $derived(scenarios.filter(({ heldBack }) => !heldBack));
  const resources = $derived(preview?.resources ?? []);
  const resource = $derived(chosen < resources.length ? chosen : 0);
  const unit = $derived(resources.at(resource)?.unit);
  const options = $derived(resources.map((one, value) => ({ value, label: resourceLabel(one) })));

  function figuresOf({ source }: ScenarioPreview): Figure[] {
    const amount = (value: number): string => format.number(rounded(value), unit);
    const mean = sumOf(deciding, (one) => one.probability * one.demand[resource]);
    const pieces = Math.round(sumOf(deciding, (one) => one.probability * one.pieces));
    const peak = largestOf(deciding, ({ demand }) => demand[resource]);
    return [
      { label: 'Scenarios', value: format.number(deciding.length), detail: 'decide the booking' },
      {
        label: source === 'ranges' ? 'Fresh draws' : 'Held back',
        value: format.number(scenarios.length - deciding.length),
        detail: 'test it afterwards',
      },
      { label: 'Average demand', value: amount(mean), detail: format.count(pieces, 'item') },
      {
        label: 'Highest demand',
        value: amount(peak),
        detail: deciding.find(({ demand }) => demand[resource] === peak)?.name,
      },
    ];
  }

  function fewOf(notes: readonly string[]): readonly string[] {
    if (notes.length <= MOST_NOTES + 1) return notes;
    return [...notes.slice(0, MOST_NOTES), `And ${notes.length - MOST_NOTES} more notes.`];
  }
</script>

<div class="stack overview" aria-busy={query.busy}>
  {#if query.error}
    <div class="panel">
      <Placeholder icon={CircleAlert} title="The scenarios cannot be shown" text={query.error} />
    </div>
  {:else if !preview}
    <div class="panel"><Placeholder title="Making the scenarios…" /></div>
  {:else}
    <Problems {model} {preview} />
    {#if scenarios.length === 0}
      <div class="panel">
        <Placeholder
          icon={ChartColumn}
          title="No scenarios yet"
          text="They appear here once the problem above is mended."
        />
      </div>
    {:else}
      <Figures figures={figuresOf(preview)} />
      <Card title="Demand by scenario" hint={query.busy ? 'Updating…' : unit && `In ${unit}`}>
        {#snippet actions()}
          {#if deciding.length < scenarios.length}
            <span class="key muted" style:--colour={DECIDING_COLOUR}>Deciding</span>
            <span class="key muted" style:--colour={HELD_BACK_COLOUR}>Testing</span>
          {/if}
          {#if options.length > 1}
            <Segmented
              label="Measure"
              {options}
              value={resource}
              onchange={(at) => (chosen = at)}
            />
          {/if}
        {/snippet}
        <Chart
          label="Demand in each of {format.count(scenarios.length, 'scenario')}"
          height={chartHeight}
          build={(style) => demandChart(scenarios, resource, unit, style)}
        />
      </Card>
    {/if}
    <Notes notes={fewOf(preview.notes)} />
  {/if}
</div>

<style>
  /* Grey rather than faint, so that it stays legible. The delay keeps an update from flickering. */
  .overview[aria-busy='true'] {
    filter: grayscale(1);
    transition: filter 0.15s 0.4s;
  }
  .key {
    margin-right: 6px;
    font-size: 12px;
  }
  .key::before {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 2px;
    background: var(--colour);
    content: '';
  }
</style>
