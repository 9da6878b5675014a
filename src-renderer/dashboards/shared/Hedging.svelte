<!-- @component How the search went: cost and bound, and what hedging has to tell, if it ran. -->
<script lang="ts">
  import { rowsWith } from '../../../charts/selection.ts';
  import { consensusSpec, opinionsOf } from '../../../charts/shared/consensus.ts';
  import { iterationsSpec } from '../../../charts/shared/iterations.ts';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import SpecCard from './SpecCard.svelte';

  let { result, progress, showRows }: Pick<DashboardProps, 'result' | 'progress' | 'showRows'> =
    $props();

  const opinions = $derived(opinionsOf(result.tables));
  const { iterations = [] } = $derived(result.tables);

  function showDecision(index: number): void {
    const { decision } = opinions[index];
    showRows(rowsWith('consensus', 'decision', decision));
  }
</script>

{@render progress()}
{#if opinions.length > 0}
  <SpecCard spec={consensusSpec(opinions, format)} onpick={showDecision} />
{/if}
{#if iterations.length > 1}<SpecCard spec={iterationsSpec(iterations)} />{/if}
