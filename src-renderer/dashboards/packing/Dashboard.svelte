<script lang="ts">
  import { wholeTable } from '../../../charts/selection.ts';
  import { textAt } from '../../../solver/core/table.ts';
  import Chart from '../../charts/Chart.svelte';
  import { categoryKeys } from '../../../charts/spec.ts';
  import { coloursFor } from '../../../charts/style.ts';
  import Card from '../../components/Card.svelte';
  import Figures from '../../components/Figures.svelte';
  import FilterChip from '../../components/FilterChip.svelte';
  import type { DashboardProps } from '../dashboard.ts';
  import BinList from './BinList.svelte';
  import { costByTypeChart, fillChart, nameOfBand } from '../../../charts/packing/charts.ts';
  import { packingFigures } from './figures.ts';
  import {
    fillBands,
    isInBand,
    layoutsOf,
    nameOfBins,
    totalsByType,
  } from '../../../charts/packing/layouts.ts';
  import type { Layout } from '../../../charts/packing/layouts.ts';
  import LeftOut from './LeftOut.svelte';
  import { fullestOf, shownResources } from '../../../charts/packing/resources.ts';
  import ResourceSwitch from './ResourceSwitch.svelte';

  let { result, input, commonFigures, progress, showRows }: DashboardProps = $props();

  const tables = $derived(result.tables);
  const layouts = $derived(layoutsOf(tables, result.resources));
  const totals = $derived(totalsByType(layouts));
  const bands = $derived(fillBands(layouts));
  // By the study's own order of types, so that a type has one colour in all of its plans.
  const colours = $derived(
    coloursFor([
      ...input.tables.bins.map((row) => textAt(row, 'type')),
      ...totals.map(({ type }) => type),
    ]),
  );

  const resources = $derived(shownResources(result));
  let chosen = $state<string>();
  const resource = $derived(resources.find(({ name }) => name === chosen) ?? fullestOf(resources));

  let filter = $state.raw<{ label: string; includes: (layout: Layout) => boolean }>();
  const shown = $derived(filter ? layouts.filter(filter.includes) : layouts);

  const hint = $derived(
    layouts.some(({ minFill }) => minFill > 0)
      ? 'Notches mark the least fill. Click a bin for its rows.'
      : 'Identical bins are grouped. Click one for its rows.',
  );

  function filterByType(index: number): void {
    const { type } = totals[index];
    filter = { label: type, includes: (layout) => layout.type === type };
  }

  function filterByFill(index: number): void {
    const band = bands[index];
    filter = { label: nameOfBand(band), includes: (layout) => isInBand(layout, band) };
  }

  function showContents(layout: Layout): void {
    const bins = new Set<unknown>(layout.bins);
    showRows({
      table: 'assignments',
      label: nameOfBins(layout),
      includes: (row) => bins.has(row.bin),
    });
  }
</script>

{#if result.status === 'partial'}
  <LeftOut rows={tables.unpacked} onshowall={() => showRows(wholeTable('unpacked'))} />
{/if}

<Figures
  figures={[commonFigures.cost, commonFigures.gap, ...packingFigures(result, layouts, resources)]}
/>

<div class="columns">
  <div class="bins">
    <Card title="What goes in each bin" {hint}>
      {#snippet actions()}
        {#if filter}<FilterChip label={filter.label} onclear={() => (filter = undefined)} />{/if}
        <ResourceSwitch {resources} value={resource.name} onchange={(name) => (chosen = name)} />
      {/snippet}
      <BinList layouts={shown} {colours} {resources} {resource} onpick={showContents} />
    </Card>
  </div>

  <div class="stack">
    {@render progress()}
    <Card title="Cost by bin type">
      <Chart
        label="The cost of the bins of each type"
        height={Math.min(260, 14 + 24 * Math.max(2, totals.length))}
        build={(style) => costByTypeChart(totals, colours, result.units.money, style)}
        onpick={filterByType}
      />
    </Card>
    <Card title="Bins by fill" hint={resources.length > 1 ? 'Each in its fullest resource' : ''}>
      <Chart
        label="How many bins are how full"
        height={124}
        build={(style) => fillChart(bands, colours, style)}
        keys={categoryKeys(
          totals.map(({ type }) => type),
          colours,
        )}
        onpick={filterByFill}
      />
    </Card>
  </div>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(280px, 30%, 400px);
    gap: 12px;
  }
  /* The charts set the row's height, and the list scrolls within it. */
  .bins {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    contain: size;
  }
</style>
