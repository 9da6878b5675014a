<!-- @component What one scenario does not pack. Its items mostly share a reason, which is given once. -->
<script lang="ts">
  import { numberAt, textAt } from '../../../solver/core/table.ts';
  import type { Row } from '../../../solver/core/table.ts';
  import Notice from '../../components/Notice.svelte';
  import { format } from '../../lib/locale.ts';

  interface Props {
    rows: readonly Row[];
    /** Otherwise only optional items are left out. */
    isShort: boolean;
    onshowall: () => void;
  }
  let { rows, isShort, onshowall }: Props = $props();

  const MOST_NAMED = 6;
  const reasons = $derived(Map.groupBy(rows.slice(0, MOST_NAMED), (row) => textAt(row, 'reason')));
  const nameOf = (row: Row): string => `${format.number(numberAt(row, 'quantity'))} × ${row.item}`;
</script>

<Notice tone={isShort ? 'warn' : 'info'}>
  {#each reasons as [reason, items] (reason)}
    <p><b>Left out: {items.map(nameOf).join(', ')}.</b> {reason}</p>
  {/each}
  {#if rows.length > MOST_NAMED}
    <button class="link" onclick={onshowall}>
      Show all {format.count(rows.length, 'item')} left out
    </button>
  {/if}
</Notice>
