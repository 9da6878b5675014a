<script lang="ts">
  import { boundsSpec, estimatesSpec, sampledFigures } from '../../../charts/investment/bounds.ts';
  import { buildSpec, congestionSpec, mixSpec } from '../../../charts/investment/build.ts';
  import type { LinkedSpec } from '../../../charts/investment/build.ts';
  import {
    costShares,
    investmentFigures,
    policyFigures,
  } from '../../../charts/investment/costs.ts';
  import { wholeTable } from '../../../charts/selection.ts';
  import { roundMoney } from '../../../charts/shared/money.ts';
  import Card from '../../components/Card.svelte';
  import Figures from '../../components/Figures.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import Absence from '../shared/Absence.svelte';
  import CostCard from '../shared/CostCard.svelte';
  import Parts from '../shared/Parts.svelte';
  import SpecCard from '../shared/SpecCard.svelte';
  import DispatchCard from './DispatchCard.svelte';

  const MOST_POLICIES = 6;

  let { result, commonFigures, progress, showRows }: DashboardProps = $props();

  const built = $derived(buildSpec(result, format));
  const congestion = $derived(congestionSpec(result, format));
  const bounds = $derived(boundsSpec(result));
  const estimates = $derived(estimatesSpec(result));
  const sampled = $derived(sampledFigures(result, format));
  const showIterations = (): void => showRows(wholeTable('iterations'));
</script>

<Parts
  parts={{ Build: build, Dispatch: dispatch, Costs: costs, Convergence: convergence }}
  ontables={() => showRows(wholeTable('sources'))}
/>

{#snippet linked(spec: LinkedSpec | null)}
  {#if spec}<SpecCard {spec} onpick={(bar) => showRows(spec.rows[bar])} />{/if}
{/snippet}

{#snippet build()}
  <Figures figures={[...investmentFigures(result, format), commonFigures.gap]} />
  <div class="halves">
    {@render linked(built)}
    {#if !built}<Card title="What to build">
        <Absence reason="This plan makes do with what exists." />
      </Card>{/if}
    {@render linked(mixSpec(result, format))}
  </div>
{/snippet}

{#snippet dispatch()}
  <DispatchCard {result} {showRows} />
{/snippet}

{#snippet costs()}
  {#each result.tables.policies.slice(0, MOST_POLICIES) as policy (policy.policy)}
    <Figures figures={policyFigures(policy, result, format)} />
  {/each}
  <div class:halves={congestion !== null}>
    <CostCard
      shares={costShares(result)}
      name="Cost"
      total={result.objective}
      money={roundMoney(format, result.units.money)}
      hint="For one year."
    />
    {@render linked(congestion)}
  </div>
{/snippet}

{#snippet convergence()}
  {#if bounds}<SpecCard spec={bounds} onpick={showIterations} />{:else}{@render progress()}{/if}
  {#if estimates}<SpecCard spec={estimates} onpick={showIterations} />{/if}
  {#if sampled.length > 0}<Figures figures={sampled} />{/if}
{/snippet}
