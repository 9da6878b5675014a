<!-- @component How a cost adds up, with a bar of its shares. -->
<script lang="ts">
  import { sharesSpec } from '../../../charts/shared/bars.ts';
  import type { Share } from '../../../charts/shared/bars.ts';
  import { sumOf } from '../../../solver/core/arithmetic.ts';
  import type { Key } from '../../../charts/keys.ts';
  import Legend from '../../charts/Legend.svelte';
  import { addToPicture } from '../../charts/saving.svelte.ts';
  import { format } from '../../lib/locale.ts';

  interface Line {
    label: string;
    value: string;
  }
  interface Props {
    lines: readonly Line[];
    total: Line;
    shares: readonly Share[];
    money?: (amount: number) => string;
  }
  let { lines, total, shares, money = (amount) => format.money(amount) }: Props = $props();

  addToPicture(() => ({
    ...sharesSpec(shares, money, format),
    note: `${total.label}: ${total.value}`,
  }));

  const whole = $derived(sumOf(shares, ({ amount }) => amount));
  const keys = $derived(
    shares.map(({ label, amount, colour }): Key => ({
      label: `${label} ${format.percent(amount / whole)}`,
      mark: 'box',
      colour,
    })),
  );
</script>

<div class="split">
  <dl>
    {#each lines as { label, value } (label)}
      <dt>{label}</dt>
      <dd>{value}</dd>
    {/each}
    <dt><b>{total.label}</b></dt>
    <dd><b>{total.value}</b></dd>
  </dl>
  {#if whole > 0}
    <div class="bar">
      {#each shares as { label, amount, colour } (label)}
        <span style:width="{(100 * amount) / whole}%" style:background="var(--{colour})"></span>
      {/each}
    </div>
    <Legend {keys} />
  {/if}
</div>

<style>
  .split {
    display: grid;
    gap: 6px;
    padding: 0 14px 10px;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 2px;
  }
  dd {
    text-align: right;
  }
  b {
    font-weight: 640;
  }
  .bar {
    display: flex;
    height: 8px;
    overflow: hidden;
    border-radius: 4px;
  }
</style>
