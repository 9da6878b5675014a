<script lang="ts">
  import type { Result } from '../../../solver/core/result.ts';
  import type { PlanSummary } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import Absent from './Absent.svelte';
  import { FINDINGS } from '../../../charts/capacity/findings.ts';

  let { result, plan }: { result: Result; plan: PlanSummary } = $props();
</script>

<div class="findings">
  {#each FINDINGS as { title, hint, part, find } (title)}
    {@const finding = find(result, format)}
    <Card {title} {hint}>
      {#if finding}
        <p class="value">{finding.value}</p>
        <p class="text muted">
          {finding.text}
          {#if part === 'comparison' && plan.settings.risk_weight}Costs are risk-weighted.{/if}
        </p>
      {:else}
        <Absent {part} {plan} />
      {/if}
    </Card>
  {/each}
</div>

<style>
  .findings {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 12px;
  }
  .value {
    margin: -4px 14px 2px;
    font-size: 20px;
    font-weight: 640;
    letter-spacing: -0.01em;
  }
  .text {
    margin: 0 14px 12px;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
</style>
