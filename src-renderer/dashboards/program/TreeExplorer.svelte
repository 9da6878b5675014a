<!-- @component A walk down the scenario tree, with what the plan does at each node. -->
<script lang="ts">
  import { ChevronRight } from '@lucide/svelte';
  import { fanOf, fanSpec } from '../../../charts/program/fan.ts';
  import {
    assignmentsAt,
    dearestFirst,
    isLeaf,
    nameOf,
    pathTo,
  } from '../../../charts/program/tree.ts';
  import type { TreeNode } from '../../../charts/program/tree.ts';
  import type { Tables } from '../../../solver/core/table.ts';
  import Card from '../../components/Card.svelte';
  import { call } from '../../lib/api.ts';
  import { format } from '../../lib/locale.ts';
  import type { DashboardProps } from '../dashboard.ts';
  import SpecCard from '../shared/SpecCard.svelte';
  import Branches from './Branches.svelte';
  import NodeDecisions from './NodeDecisions.svelte';

  interface Props extends Pick<DashboardProps, 'plan' | 'input'> {
    nodes: readonly TreeNode[];
    tables: Tables;
  }
  let { nodes, tables, plan, input }: Props = $props();

  /** By its number, which stays the same when a run finds a better plan. */
  let chosen = $state<number>();
  const node = $derived(chosen ? nodes[chosen - 1] : start());
  const path = $derived(pathTo(node));
  const fan = $derived(fanOf(nodes));
  const choose = ({ number }: TreeNode): void => void (chosen = number);

  /** With two stages, the dearest scenario. With more, the root, from which all branches are seen. */
  function start(): TreeNode {
    const [dearest] = dearestFirst(nodes[0]);
    return isLeaf(dearest) ? dearest : nodes[0];
  }

  // Packed values are numbered by the variables as they were, which the study may no longer have.
  const needsOwnInput = $derived(plan.outdated && tables.nodes.some(({ values }) => values));
  const planId = $derived(plan.id);
  const ownInput = $derived(needsOwnInput ? call('studies.inputOfPlan', { planId }) : input);
</script>

{#if nodes[nodes.length - 1].stage > 2}
  <SpecCard spec={fanSpec(fan, format, node)} onpick={(index) => choose(fan[index])} />
{/if}

<Card title="Later decisions" hint="Pick a branch to see what the plan does there.">
  <nav class="row" aria-label="Way to this node">
    {#each path as step (step.number)}
      {#if step.parent}<ChevronRight size={13} />{/if}
      {#if step === node}
        <b class="clipped" aria-current="location">{nameOf(step, format)}</b>
      {:else}
        <button class="link clipped" onclick={() => choose(step)}>{nameOf(step, format)}</button>
      {/if}
    {/each}
  </nav>
  <div class="panes">
    <Branches fork={isLeaf(node) ? (node.parent ?? node) : node} chosen={node} onpick={choose} />
    {#await ownInput then own}
      <NodeDecisions {node} assignments={assignmentsAt(node, tables, own.tables.variables)} />
    {:catch}
      <NodeDecisions {node} assignments={assignmentsAt(node, tables, [])} />{/await}
  </div>
</Card>

<style>
  nav {
    flex-wrap: wrap;
    gap: 2px 4px;
    padding: 0 14px 10px;
  }
  nav > :is(b, button) {
    max-width: 260px;
  }
  b {
    font-weight: 580;
  }
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    max-height: 300px;
    border-top: 1px solid var(--line);
  }
</style>
