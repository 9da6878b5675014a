<script lang="ts">
  import { costText } from '../../../charts/program/figures.ts';
  import type { Assignment, TreeNode } from '../../../charts/program/tree.ts';
  import VirtualList from '../../components/VirtualList.svelte';
  import { format } from '../../lib/locale.ts';

  let { node, assignments }: { node: TreeNode; assignments: readonly Assignment[] } = $props();
</script>

<section aria-label="Decisions at this node">
  <header class="row muted">
    Decided in stage {node.stage}, at a cost of {costText(node.cost, format)}
  </header>
  {#if node.isDropped}
    <p class="row muted">This scenario is dropped, so nothing is decided for it.</p>
  {:else if assignments.length === 0}
    <p class="row muted">Every variable is 0.</p>
  {:else}
    <VirtualList items={assignments} rowHeight={28}>
      {#snippet row({ variable, value })}
        <div class="row" role="listitem">
          <span class="clipped spacer" title={variable}>{variable}</span>
          {format.rounded(value)}
        </div>
      {/snippet}
    </VirtualList>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
  }
  .row {
    flex: none;
    height: 28px;
    padding: 0 14px;
  }
  header {
    font-size: 12px;
  }
</style>
