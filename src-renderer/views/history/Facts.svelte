<script lang="ts">
  import Card from '../../components/Card.svelte';

  interface Props {
    title: string;
    facts: readonly (readonly [label: string, value: string])[];
  }
  let { title, facts }: Props = $props();
</script>

<Card {title}>
  <dl>
    {#each facts as [label, value], index (index)}
      <div>
        <dt class="muted">{label}</dt>
        <dd class="numeric">{value}</dd>
      </div>
    {/each}
  </dl>
</Card>

<style>
  dl {
    padding: 0 14px 10px;
  }
  div {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    padding: 2px 0;
  }
  dd {
    min-width: 35%;
    overflow-wrap: anywhere;
  }
</style>
