<!-- @component The field over the cell that is being edited. -->
<script lang="ts">
  import type { Column } from '../../../solver/core/table.ts';

  interface Props {
    column: Column;
    text: string;
    onkeydown: (event: KeyboardEvent) => void;
    onblur: () => void;
  }
  let { column, text = $bindable(), onkeydown, onblur }: Props = $props();

  function takeFocus(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
  }
</script>

<input
  aria-label={column.label}
  autocomplete="off"
  spellcheck="false"
  placeholder={column.choices?.join(' or ') ?? (column.type === 'yesno' ? 'yes or no' : '')}
  bind:value={text}
  {onkeydown}
  {onblur}
  {@attach takeFocus}
/>

<style>
  input[aria-label] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    padding: 0 10px;
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    color: var(--text);
    font-size: 13px;
    font-style: normal;
    text-align: inherit;
  }
</style>
