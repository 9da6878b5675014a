<script lang="ts" module>
  export interface Figure {
    readonly label: string;
    readonly value: string;
    readonly detail?: string;
    readonly alarming?: boolean;
  }
</script>

<script lang="ts">
  let { figures }: { figures: readonly Figure[] } = $props();
</script>

<dl class="panel">
  {#each figures as { label, value, detail, alarming } (label)}
    <div role="group" aria-label={label}>
      <dt class="muted">{label}</dt>
      <dd class="value clipped" class:alarming title={value}>{value}</dd>
      <dd class="muted clipped" title={detail}>{detail}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    font-size: 12px;
  }
  div {
    flex: 1 1 auto;
    min-width: 0;
    padding: 10px 16px;
  }
  div + div {
    border-left: 1px solid var(--line);
  }
  .value {
    font-size: 20px;
    font-weight: 640;
    letter-spacing: -0.01em;
    line-height: 1.35;
  }
  .alarming {
    color: var(--warn);
  }
</style>
