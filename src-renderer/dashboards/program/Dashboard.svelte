<script lang="ts">
  import { decisionsSpec, leadingDecisions } from '../../../charts/program/decisions.ts';
  import { programFigures } from '../../../charts/program/figures.ts';
  import {
    distributionSpec,
    droppedOf,
    droppedSpec,
    nodesOfBand,
    scenariosOf,
  } from '../../../charts/program/scenarios.ts';
  import { stagesSpec } from '../../../charts/program/stages.ts';
  import { nodesOf } from '../../../charts/program/tree.ts';
  import { rowsWith, wholeTable } from '../../../charts/selection.ts';
  import { costBands } from '../../../charts/shared/distribution.ts';
  import { textAt } from '../../../solver/core/table.ts';
  import Figures from '../../components/Figures.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import Hedging from '../shared/Hedging.svelte';
  import Parts from '../shared/Parts.svelte';
  import SpecCard from '../shared/SpecCard.svelte';
  import TreeExplorer from './TreeExplorer.svelte';

  let { result, plan, input, commonFigures, progress, showRows }: DashboardProps = $props();

  // Apart, so that a new bound during a run does not have a large tree read again.
  const tables = $derived(result.tables);
  const nodes = $derived(nodesOf(tables));
  const scenarios = $derived(scenariosOf(nodes, format));
  const dropped = $derived(droppedOf(scenarios));
  const hasLaterStages = $derived(nodes.length > 1);

  function showDecision(index: number): void {
    const label = textAt(leadingDecisions(tables)[index], 'variable');
    showRows(rowsWith('decisions', 'variable', label));
  }

  function showDropped(): void {
    showRows({ table: 'nodes', label: 'Dropped', includes: (row) => row.dropped === 'yes' });
  }
</script>

<Parts
  parts={{
    Decisions: answer,
    ...(hasLaterStages && { 'Scenario tree': tree }),
    Convergence: convergence,
  }}
  ontables={() => showRows(wholeTable('decisions'))}
/>

{#snippet answer()}
  <Figures figures={[...programFigures(result, plan.settings, format), commonFigures.gap]} />
  <div class="columns">
    {#if tables.decisions.length > 0}
      <SpecCard spec={decisionsSpec(tables, format)} onpick={showDecision} />
    {/if}
    {#if hasLaterStages}<SpecCard spec={stagesSpec(nodes, format)} />{/if}
  </div>
  {#if scenarios.length > 1}
    <div class="columns">
      <SpecCard
        spec={distributionSpec(scenarios, result, format)}
        onpick={(index) => showRows(nodesOfBand(costBands(scenarios)[index], format))}
      />
      {#if dropped.length > 0}<SpecCard
          spec={droppedSpec(dropped, format)}
          onpick={showDropped}
        />{/if}
    </div>
  {/if}
{/snippet}

{#snippet tree()}
  <TreeExplorer {nodes} {tables} {plan} {input} />
{/snippet}

{#snippet convergence()}
  <Hedging {result} {progress} {showRows} />
{/snippet}

<style>
  .columns {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 12px;
  }
</style>
