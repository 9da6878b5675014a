<!-- @component The chosen options, each with the requirements that depend on it. -->
<script lang="ts">
  import { someOf } from '../../../charts/covering/cover.ts';
  import type { Duty } from '../../../charts/covering/cover.ts';
  import Card from '../../components/Card.svelte';
  import { format } from '../../lib/locale.ts';

  const MOST_ROWS = 15;
  const MOST_NAMES = 12;

  interface Props {
    duties: readonly Duty[];
    currency: string | undefined;
    onpick: (option: string) => void;
    onall: () => void;
  }
  let { duties, currency, onpick, onall }: Props = $props();
</script>

<Card
  title="What each option alone covers"
  hint="Without the option, these would be left uncovered."
>
  {#snippet actions()}
    {#if duties.length > MOST_ROWS}
      <button onclick={onall}>Show all {format.number(duties.length)}</button>
    {/if}
  {/snippet}
  <table>
    <thead>
      <tr><th>Option</th><th class="numeric">Cost</th><th>Covers alone</th></tr>
    </thead>
    <tbody>
      {#each duties.slice(0, MOST_ROWS) as { option, cost, alone } (option)}
        <tr>
          <td>
            <button class="clipped" title={option} onclick={() => onpick(option)}>{option}</button>
          </td>
          <td class="numeric">{format.money(cost, currency)}</td>
          <td class="names">{someOf(alone, MOST_NAMES, format)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
</Card>

<style>
  button {
    display: block;
    max-width: 240px;
    color: var(--accent);
    font-weight: 560;
    white-space: nowrap;
  }
  .numeric {
    white-space: nowrap;
  }
  .names {
    width: 100%;
    overflow-wrap: anywhere;
    white-space: normal;
  }
</style>
