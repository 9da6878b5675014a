<!-- @component A chart of the report, as a card of the dashboard. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ChartSpec } from '../../../charts/spec.ts';
  import Chart from '../../charts/Chart.svelte';
  import ChartFooter from '../../charts/ChartFooter.svelte';
  import Card from '../../components/Card.svelte';

  interface Props {
    spec: ChartSpec;
    actions?: Snippet;
    /** Called with the index of the data point that was clicked. */
    onpick?: (index: number) => void;
    /** Called with the x of a click anywhere in the plot. */
    onpickx?: (x: number) => void;
  }
  let { spec, actions, onpick, onpickx }: Props = $props();

  let width = $state(0);
</script>

<Card title={spec.title} hint={spec.note} {actions}>
  <div class:several={spec.plots.length > 1} bind:clientWidth={width}>
    {#each spec.plots as { caption, height, build } (caption)}
      <div>
        {#if caption}<h3>{caption}</h3>{/if}
        <Chart
          label={caption ?? `${spec.title}. ${spec.note ?? ''}`}
          {caption}
          {height}
          build={(style) => build(style, width)}
          {onpick}
          {onpickx}
        />
      </div>
    {/each}
  </div>
  {#if spec.keys?.length}<ChartFooter keys={spec.keys} />{/if}
</Card>

<style>
  .several {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    row-gap: 4px;
  }
  h3 {
    padding: 0 14px 2px;
    font-size: 12px;
    font-weight: 560;
  }
</style>
