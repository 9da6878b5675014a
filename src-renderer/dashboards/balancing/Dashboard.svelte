<script lang="ts">
  import {
    balancingFigures,
    binsDrawn,
    deviationsSpec,
    loadsSpec,
  } from '../../../charts/balancing/loads.ts';
  import { rowsWith } from '../../../charts/selection.ts';
  import { textAt } from '../../../solver/core/table.ts';
  import Figures from '../../components/Figures.svelte';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import SpecCard from '../shared/SpecCard.svelte';

  let { result, commonFigures, progress, showRows }: DashboardProps = $props();

  const deviations = $derived(deviationsSpec(result));

  function showBin(bar: number): void {
    showRows(rowsWith('assignments', 'bin', textAt(binsDrawn(result)[bar], 'bin')));
  }
</script>

<Figures figures={[...balancingFigures(result, format), commonFigures.gap]} />
<SpecCard spec={loadsSpec(result, format)} onpick={showBin} />
<div class:halves={deviations !== null}>
  {#if deviations}<SpecCard spec={deviations} onpick={showBin} />{/if}
  {@render progress()}
</div>
