<!-- @component One choice among a few. Radio buttons underneath, so the arrow keys work. -->
<script lang="ts" generics="T">
  interface Props {
    label: string;
    options: readonly { value: T; label: string; detail?: string }[];
    value: T;
    onchange: (value: T) => void;
    disabled?: boolean;
  }
  let { label, options, value, onchange, disabled = false }: Props = $props();
  const name = $props.id();
</script>

<div class="segmented" class:disabled role="radiogroup" aria-label={label}>
  {#each options as option (option.label)}
    <label class:selected={option.value === value}>
      <input
        type="radio"
        {name}
        {disabled}
        checked={option.value === value}
        onchange={() => onchange(option.value)}
      />
      {option.label}
      {#if option.detail}<span class="muted">{option.detail}</span>{/if}
    </label>
  {/each}
</div>

<style>
  .segmented {
    display: inline-flex;
    flex-wrap: wrap;
    max-width: 100%;
    padding: 2px;
    border: 1px solid var(--line);
    border-radius: 7px;
    background: var(--sunken);
  }
  .disabled {
    opacity: 0.55;
  }
  label {
    position: relative;
    flex: auto;
    padding: 3.5px 10px;
    border-radius: 5px;
    color: var(--muted);
    font-weight: 540;
    text-align: center;
    white-space: nowrap;
  }
  span {
    margin-left: 2px;
    font-size: 12px;
    font-weight: 400;
  }
  .selected {
    background: var(--raised);
    box-shadow: 0 1px 2px #0003;
    color: var(--text);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
