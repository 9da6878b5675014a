<!-- @component The code page of a text file that is not Unicode, each shown on the file's words. -->
<script lang="ts">
  import type { Encoding } from '../../../src-main/import/sheet.ts';

  interface Props {
    file: string;
    encoding: Encoding;
    /** Whether there are other files to tell it from. */
    named: boolean;
    onchoose: (name: string) => void;
  }
  let { file, encoding, named, onchoose }: Props = $props();
</script>

<label class="row muted">
  <span class="clipped">{named ? `Encoding of ${file}` : 'Encoding'}</span>
  <select bind:value={() => encoding.name, onchoose}>
    {#each encoding.readings as { name, label, example } (name)}
      <option value={name}>{label}: {example}</option>
    {/each}
  </select>
</label>

<style>
  label {
    height: 32px;
    margin-left: 8px;
  }
  span {
    max-width: 180px;
  }
  select {
    width: 190px;
    color: var(--text);
  }
</style>
