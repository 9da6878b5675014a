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

<div class="panel">
  {#each figures as { label, value, detail, alarming } (label)}
    <div role="group" aria-label={label}>
      <dl>
        <dt class="muted">{label}</dt>
        <dd class="value clipped" class:alarming title={value}>{value}</dd>
        <dd class="muted clipped" title={detail}>{detail}</dd>
      </dl>
    </div>
  {/each}
</div>

<style>
  .panel {
    display: flex;
    font-size: 12px;
  }
  [role='group'] {
    flex: 1 1 auto;
    min-width: 0;
    padding: 10px 16px;
  }
  [role='group'] + [role='group'] {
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
