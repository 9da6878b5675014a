<!-- @component What a partial plan does not pack, at the top where it cannot be missed. -->
<script lang="ts">
  import { numberAt } from '../../../solver/core/table.ts';
  import type { Row } from '../../../solver/core/table.ts';
  import Notice from '../../components/Notice.svelte';
  import { format } from '../../lib/locale.ts';

  let { rows, onshowall }: { rows: readonly Row[]; onshowall: () => void } = $props();
  const MOST_NAMED = 3;
</script>

<Notice tone="warn">
  {#each rows.slice(0, MOST_NAMED) as row (row.item)}
    <p><b>{format.number(numberAt(row, 'quantity'))} × {row.item}.</b> {row.reason}</p>
  {/each}
  {#if rows.length > MOST_NAMED}
    <button class="link" onclick={onshowall}>
      Show all {format.count(rows.length, 'item')} left out
    </button>
  {/if}
</Notice>
