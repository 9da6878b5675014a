<!-- @component A plan's cost, part by part. -->
<script lang="ts">
  import type { Share } from '../../../charts/shared/bars.ts';
  import Card from '../../components/Card.svelte';
  import CostSplit from './CostSplit.svelte';

  interface Props {
    shares: readonly Share[];
    /** The name of the total, and its amount. */
    name: string;
    total: number | null;
    money: (amount: number) => string;
    hint?: string;
  }
  let { shares, name, total, money, hint }: Props = $props();
</script>

<Card title="How the cost adds up" {hint}>
  <CostSplit
    lines={shares.map(({ label, amount }) => ({ label, value: money(amount) }))}
    total={{ label: name, value: money(total ?? 0) }}
    {shares}
    {money}
  />
</Card>
