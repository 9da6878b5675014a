<!-- @component Demand against booked capacity, and the packing of the scenario that is picked. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Result } from '../../../solver/core/result.ts';
  import Chart from '../../charts/Chart.svelte';
  import ChartFooter from '../../charts/ChartFooter.svelte';
  import type { Colours } from '../../../charts/style.ts';
  import Card from '../../components/Card.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import { scrollBehavior } from '../../lib/focus.ts';
  import { format } from '../../lib/locale.ts';
  import type { RowSelection } from '../dashboard.ts';
  import { fullestOf } from '../../../charts/packing/resources.ts';
  import ResourceSwitch from '../packing/ResourceSwitch.svelte';
  import { demandChart, demandKeys } from '../../../charts/capacity/demand.ts';
  import ScenarioPacking from './ScenarioPacking.svelte';
  import { bookedResources, mostTelling, OUTCOMES } from '../../../charts/capacity/scenarios.ts';
  import type { Scenario } from '../../../charts/capacity/scenarios.ts';

  interface Props {
    result: Result;
    scenarios: readonly Scenario[];
    colours: Colours;
    showRows: (selection: RowSelection) => void;
  }
  let { result, scenarios, colours, showRows }: Props = $props();

  /** More than this are a thicket until they are sorted. */
  const MOST_UNSORTED = 60;
  const ORDERS = [
    { value: false, label: 'In order' },
    { value: true, label: 'By demand' },
  ];

  let choice = $state<{ resource?: string; scenario?: string; isSorted?: boolean }>({});
  let packing: HTMLElement;

  const resources = $derived(bookedResources(result));
  const resource = $derived(
    resources.find(({ name }) => name === choice.resource) ?? fullestOf(resources),
  );
  const isSorted = $derived(choice.isSorted ?? scenarios.length > MOST_UNSORTED);
  const shown = $derived(
    isSorted
      ? scenarios.toSorted((a, b) => a.demands[resource.index] - b.demands[resource.index])
      : scenarios,
  );
  const scenario = $derived(
    scenarios.find(({ name }) => name === choice.scenario) ?? mostTelling(scenarios),
  );
  const open = $derived(shown.indexOf(scenario));

  function openAt(index: number): void {
    choice.scenario = shown[Math.max(0, Math.min(shown.length - 1, index))].name;
  }

  async function reveal(index: number): Promise<void> {
    openAt(index);
    await tick();
    packing.scrollIntoView({ behavior: scrollBehavior(), block: 'nearest' });
  }

  function step(event: KeyboardEvent): void {
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: open - 1,
      ArrowRight: open + 1,
      Home: 0,
      End: shown.length - 1,
      Enter: open,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    void reveal(target);
  }
</script>

<Card
  title="Demand against booked capacity"
  hint="Click a scenario for its packing, or use ← and →."
>
  {#snippet actions()}
    <Segmented
      label="Order"
      options={ORDERS}
      value={isSorted}
      onchange={(value) => (choice.isSorted = value)}
    />
    <ResourceSwitch
      {resources}
      value={resource.name}
      onchange={(name) => (choice.resource = name)}
    />
  {/snippet}
  <div
    class="picker"
    role="slider"
    tabindex="0"
    aria-label="Scenario in the chart"
    aria-valuemin={1}
    aria-valuemax={shown.length}
    aria-valuenow={open + 1}
    aria-valuetext="{scenario.name}: {OUTCOMES[scenario.outcome].label}"
    onkeydown={step}
  >
    <Chart
      label="The demand of each scenario, and what the booked bins hold"
      height={148}
      build={(style) =>
        demandChart({ scenarios: shown, resource, open, currency: result.units.money }, style)}
      onpickx={reveal}
    />
  </div>
  <ChartFooter keys={demandKeys(scenarios, resource, format)} />
</Card>

<div class="packing" bind:this={packing}>
  <ScenarioPacking {result} {scenario} {colours} {resources} {resource} {showRows}>
    {#snippet picker()}
      <select
        aria-label="Scenario"
        bind:value={() => scenario.name, (name) => (choice.scenario = name)}
      >
        {#each shown as { name } (name)}<option value={name}>{name}</option>{/each}
      </select>
    {/snippet}
  </ScenarioPacking>
</div>

<style>
  .picker {
    margin: 0 2px;
    border-radius: 6px;
    outline-offset: -2px;
  }
  .packing {
    scroll-margin: 12px;
  }
  select {
    max-width: 240px;
  }
</style>
