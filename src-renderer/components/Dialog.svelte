<!-- @component A modal question. It is open for as long as it is on the page. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '../../solver/core/problems.ts';
  import Notes from './Notes.svelte';

  interface Props {
    label: string;
    title?: string;
    /** The words on the two buttons. */
    confirm: string;
    cancel?: string;
    danger?: boolean;
    disabled?: boolean;
    /** If it fails, the dialog stays and says why. */
    onconfirm: () => Promise<unknown> | void;
    onclose: () => void;
    children: Snippet;
  }
  let {
    label,
    title = label,
    confirm,
    cancel = 'Cancel',
    danger = false,
    disabled = false,
    onconfirm,
    onclose,
    children,
  }: Props = $props();
  let dialog = $state<HTMLDialogElement>();
  let busy = $state(false);
  let errors = $state<string[]>([]);

  $effect(() => dialog?.showModal());

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    busy = true;
    try {
      await onconfirm();
      dialog?.close();
    } catch (error) {
      errors = [messageOf(error)];
    }
    busy = false;
  }
</script>

<dialog class="panel" bind:this={dialog} aria-label={label} aria-busy={busy} {onclose}>
  <form class="stack" onsubmit={submit}>
    <h2>{title}</h2>
    {@render children()}
    <Notes notes={errors} tone="bad" />
    <div class="row">
      <span class="spacer muted">{busy ? 'Working…' : ''}</span>
      <button class="button" type="button" onclick={() => dialog?.close()}>{cancel}</button>
      <button class="button" class:danger class:primary={!danger} {disabled}>{confirm}</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: 440px;
    padding: 20px;
    box-shadow: var(--shadow);
    color: inherit;
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: #0b111880;
  }
</style>
