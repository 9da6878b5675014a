<!-- @component Takes files dropped anywhere on the window, and tables pasted outside any field. -->
<script lang="ts">
  import { FileSpreadsheet } from '@lucide/svelte';
  import Placeholder from '../../components/Placeholder.svelte';

  let { prompt, onfiles }: { prompt: string; onfiles: (files: File[]) => void } = $props();
  let dragging = $state(false);
  let pastes = 0;

  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dragging = true;
  }

  function onDrop(event: DragEvent): void {
    const files = [...(event.dataTransfer?.files ?? [])];
    dragging = false;
    if (files.length === 0) return;
    event.preventDefault();
    onfiles(files);
  }

  function onPaste({ target, clipboardData, defaultPrevented }: ClipboardEvent): void {
    if (defaultPrevented || !clipboardData || target instanceof HTMLInputElement) return;
    // Text first: a spreadsheet also puts a picture of the copied cells on the clipboard.
    const text = clipboardData.getData('text/plain');
    if (text.trim().includes('\n')) onfiles([new File([text], `Pasted table ${++pastes}`)]);
    else if (clipboardData.files.length > 0) onfiles([...clipboardData.files]);
  }
</script>

<svelte:window ondragover={onDragOver} ondrop={onDrop} onpaste={onPaste} />

{#if dragging}
  <div role="presentation" ondragleave={() => (dragging = false)}>
    <span>
      <Placeholder
        icon={FileSpreadsheet}
        title={prompt}
        text="You will see a preview before anything is saved."
      />
    </span>
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: 0;
    z-index: 40;
    display: grid;
    place-items: center;
    outline: 2px dashed var(--accent);
    outline-offset: -14px;
    background: color-mix(in srgb, var(--page) 94%, transparent);
  }
  span {
    pointer-events: none;
  }
</style>
