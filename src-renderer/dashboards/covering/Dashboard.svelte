<script lang="ts">
  import {
    backupSpec,
    coveringFigures,
    dutiesOf,
    dutiesSpec,
    rowsAtDepth,
    someOf,
    uncoveredIn,
  } from '../../../charts/covering/cover.ts';
  import { rowsWith, wholeTable } from '../../../charts/selection.ts';
  import Figures from '../../components/Figures.svelte';
  import Notice from '../../components/Notice.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import SpecCard from '../shared/SpecCard.svelte';
  import Duties from './Duties.svelte';

  const MOST_NAMES = 40;

  let { result, commonFigures, progress, showRows }: DashboardProps = $props();

  const duties = $derived(dutiesOf(result.tables));
  const uncovered = $derived(uncoveredIn(result.tables));
  const showOption = (option: string): void => showRows(rowsWith('covered', 'option', option));
</script>

<Figures figures={[...coveringFigures(result, format), commonFigures.gap]} />
{#if uncovered.length > 0}
  <Notice tone="warn">
    <b>Uncovered: {someOf(uncovered, MOST_NAMES, format)}.</b>
    Add an option that covers {uncovered.length > 1 ? 'them' : 'it'}, or check the spelling in the
    coverage.
  </Notice>
{/if}
{#if duties.length > 0}
  <Duties
    {duties}
    currency={result.units.money}
    onpick={showOption}
    onall={() => showRows(wholeTable('chosen'))}
  />
  <div class="halves">
    <SpecCard spec={dutiesSpec(duties, format)} onpick={(bar) => showOption(duties[bar].option)} />
    <div class="beside">
      <SpecCard
        spec={backupSpec(result.tables, format)}
        onpick={(bar) => showRows(rowsAtDepth(bar))}
      />
      {@render progress()}
    </div>
  </div>
{/if}

<style>
  .beside {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
</style>
