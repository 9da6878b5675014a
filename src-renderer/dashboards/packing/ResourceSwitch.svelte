<script lang="ts">
  import Segmented from '../../components/Segmented.svelte';
  import { format } from '../../lib/locale.ts';
  import type { ShownResource } from '../../../charts/packing/resources.ts';

  interface Props {
    resources: readonly ShownResource[];
    value: string;
    onchange: (name: string) => void;
  }
  let { resources, value, onchange }: Props = $props();

  const MOST_SEGMENTS = 3;
</script>

{#if resources.length > MOST_SEGMENTS}
  <select aria-label="Resource" bind:value={() => value, onchange}>
    {#each resources as { name, label, fill } (name)}
      <option value={name}>{label}: {format.percent(fill)}</option>
    {/each}
  </select>
{:else if resources.length > 1}
  <Segmented
    label="Resource"
    options={resources.map(({ name, label }) => ({ value: name, label }))}
    {value}
    {onchange}
  />
{/if}
