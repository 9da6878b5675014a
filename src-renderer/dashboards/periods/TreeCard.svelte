<!-- @component The tree, from a node that the planner picks with a click or from a list. -->
<script lang="ts">
  import { factsOf, historyOf, roughAmount, rowsOfNodes } from '../../../charts/periods/nodes.ts';
  import type { PlanNode } from '../../../charts/periods/nodes.ts';
  import { TREE_KEYS, treeChart, viewFrom } from '../../../charts/periods/tree.ts';
  import Chart from '../../charts/Chart.svelte';
  import ChartFooter from '../../charts/ChartFooter.svelte';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';
  import type { RowSelection } from '../dashboard.ts';

  interface Props {
    nodes: readonly PlanNode[];
    unit: string | undefined;
    showRows: (selection: RowSelection) => void;
  }
  let { nodes, unit, showRows }: Props = $props();

  /** By name, so that it outlasts a better plan's arrival. */
  let name = $state<string>();
  let width = $state(900);
  const picked = $derived(nodes.find((node) => node.name === name) ?? nodes[0]);
  const view = $derived(viewFrom(picked.children.length > 0 ? picked : (picked.parent ?? picked)));
  const amount = $derived(roughAmount(format, unit));
  const hint = $derived(
    `Each node has its demand, and what to sign once that is known. Click one to go on from there${view.folded > 0 ? `, to ${format.count(view.folded, 'more node')}` : ''}.`,
  );
</script>

<Card title="What to sign as demand unfolds" {hint}>
  <nav class="row" aria-label="History of the node">
    {#each historyOf(picked) as node (node.name)}
      <button aria-current={node === picked} onclick={() => (name = node.name)}>{node.name}</button>
      {#if node.children.length > 0}<span class="muted" aria-hidden="true">›</span>{/if}
    {/each}
    {#if picked.children.length > 0}
      {#key picked.name}
        <select
          aria-label="Next node"
          onchange={({ currentTarget }) => (name = currentTarget.value)}
        >
          <option value="" disabled selected>And then…</option>
          {#each picked.children as child (child.name)}
            <option value={child.name}>{child.name}: {amount(child.demand)}</option>
          {/each}
        </select>{/key}
    {/if}
    <span class="spacer"></span>
    <button onclick={() => showRows(rowsOfNodes([picked], picked.name))}>Show its rows</button>
  </nav>
  <dl class="row">
    {#each factsOf(picked, format, unit) as [label, value] (label)}
      <div>
        <dt class="muted">{label}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  <div bind:clientWidth={width}>
    <Chart
      label="The scenario tree from {picked.name}, with what is signed at each node"
      height={view.height}
      build={(style) => treeChart(view, unit, style, width)}
      onpick={(index) => (name = view.placed[index].node.name)}
    />
  </div>
  <ChartFooter keys={TREE_KEYS} />
</Card>

<style>
  nav {
    flex-wrap: wrap;
    gap: 6px;
    padding: 0 14px 8px;
  }
  button,
  select {
    height: 26px;
    font-size: 12px;
  }
  button {
    color: var(--accent);
  }
  button:hover {
    text-decoration: underline;
  }
  [aria-current='true'] {
    color: var(--text);
    font-weight: 600;
  }
  dl {
    flex-wrap: wrap;
    gap: 4px 28px;
    margin: 0 14px 6px;
    padding: 6px 12px;
    border-radius: 6px;
    background: var(--page);
  }
  dt {
    font-size: 11px;
  }
  dd {
    font-weight: 600;
  }
</style>
