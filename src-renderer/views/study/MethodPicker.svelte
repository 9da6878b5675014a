<script lang="ts">
  import { groupMethods } from '../../lib/methods.ts';
  import type { ModelInfo } from '../../lib/plans.ts';

  interface Props {
    model: ModelInfo;
    value: string;
    onchange: (method: string) => void;
  }
  let { model, value, onchange }: Props = $props();

  const id = $props.id();
  const groups = $derived(groupMethods(model.name, model.methods));
  const group = $derived(groups.find(({ methods }) => methods.some(({ name }) => name === value)));
  const help = $derived(model.methods.find(({ name }) => name === value)?.help);
</script>

<div class="row">
  <label for="{id}-method" class="spacer">Method</label>
  <select id="{id}-method" aria-describedby="{id}-help" bind:value={() => value, onchange}>
    {#each groups as { label, methods } (label)}
      <optgroup {label}>
        {#each methods as { name } (name)}<option>{name}</option>{/each}
      </optgroup>
    {/each}
  </select>
</div>
<p id="{id}-help"><b>{group?.label}</b> <span class="muted">{help}</span></p>

<style>
  select {
    width: 190px;
  }
  p {
    /* Room for the longest help, so that the fields below stay put as the method changes. */
    min-height: 68px;
    padding: 8px 10px;
    border-radius: 6px;
    background: var(--sunken);
    font-size: 12px;
  }
  b {
    display: block;
    font-weight: 580;
  }
</style>
