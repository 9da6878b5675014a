<!-- @component What may happen after a node, the dearest first. -->
<script lang="ts">
  import { costText } from '../../../charts/program/figures.ts';
  import { dearestFirst, isLeaf, nameOf } from '../../../charts/program/tree.ts';
  import type { TreeNode } from '../../../charts/program/tree.ts';
  import VirtualList from '../../components/VirtualList.svelte';
  import { format } from '../../lib/locale.ts';

  interface Props {
    fork: TreeNode;
    chosen: TreeNode;
    onpick: (node: TreeNode) => void;
  }
  let { fork, chosen, onpick }: Props = $props();

  const branches = $derived(dearestFirst(fork));
</script>

<section aria-label="Branches">
  <header class="line muted">
    <span>Stage {fork.stage + 1}: {format.count(branches.length, 'outcome')}</span>
    <span>Chance</span>
    <span>{branches.every(isLeaf) ? 'Total cost' : 'Expected total'}</span>
  </header>
  <VirtualList items={branches} rowHeight={28}>
    {#snippet row(branch)}
      <div role="listitem">
        <button class="line" aria-pressed={branch === chosen} onclick={() => onpick(branch)}>
          <span class="clipped">{nameOf(branch, format)}</span>
          <span class="muted">{format.percent(branch.probability)}</span>
          <span class:dropped={branch.isDropped}>
            {branch.isDropped ? 'Dropped' : costText(branch.outlook, format)}
          </span>
        </button>
      </div>
    {/snippet}
  </VirtualList>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
  }
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 64px minmax(110px, auto);
    align-items: center;
    gap: 8px;
    width: 100%;
    height: 28px;
    padding: 0 14px;
    outline-offset: -2px;
    text-align: right;
  }
  .line > :first-child {
    text-align: left;
  }
  header {
    flex: none;
    overflow: hidden;
    font-size: 12px;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
  }
  button:hover {
    background: var(--sunken);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
  }
  .dropped {
    color: var(--bad);
  }
</style>
