<script lang="ts">
  import type { Snippet } from 'svelte';
  import Chart from '../../charts/Chart.svelte';
  import Card from '../../components/Card.svelte';
  import Absence from '../shared/Absence.svelte';
  import type { Flow, Hub, Places } from '../../../charts/transshipment/network.ts';
  import { heightOf, sankeyChart, sankeyOf } from '../../../charts/transshipment/sankey.ts';

  interface Props {
    flows: readonly Flow[];
    hubs: readonly Hub[];
    unit: string | undefined;
    actions: Snippet;
    onpick: (places: Places) => void;
  }
  let { flows, hubs, unit, actions, onpick }: Props = $props();

  const sankey = $derived(sankeyOf(flows, hubs));
  const grouping = $derived(
    sankey.nodes.some(({ names }) => names.length > 1)
      ? 'Small places are grouped by their main hub.'
      : '',
  );
</script>

<Card title="From origins to destinations" hint="Click a place for its flows. {grouping}" {actions}>
  {#if flows.length > 0}
    <Chart
      label="What goes from each origin, through each hub, to each destination"
      height={heightOf(sankey)}
      build={(style) => sankeyChart(sankey, unit, style)}
      onpick={(index, isEdge) => onpick(isEdge ? sankey.links[index].hub : sankey.nodes[index])}
    />
  {:else}
    <Absence reason="Nothing needs to be carried." />
  {/if}
</Card>
