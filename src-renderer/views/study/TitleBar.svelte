<!-- @component The top of a study, scenario set or catalog: its name to edit, and the way to delete it. -->
<script lang="ts">
  import { Trash2 } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { go, HOME } from '../../lib/router.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';

  interface Props {
    kind: 'Study' | 'Scenario set' | 'Catalog';
    name: string;
    /** What deleting it would mean. Without one, it can be undone, so nothing is asked. */
    warning?: string;
    onrename: (name: string) => Promise<unknown>;
    ondelete: () => Promise<unknown>;
    actions?: Snippet;
    children: Snippet;
  }
  let { kind, name, warning, onrename, ondelete, actions, children }: Props = $props();
  let confirming = $state(false);
  const deletion = $derived(`Delete ${kind.toLowerCase()}`);

  async function rename(input: HTMLInputElement): Promise<void> {
    const [before, typed] = [name, input.value.trim()];
    if (typed === '') return void (input.value = before);
    try {
      await onrename(typed);
    } catch (error) {
      input.value = before;
      throw error;
    }
  }

  function remove(): void {
    void attempt(ondelete);
    go(HOME);
  }
</script>

<header class="row">
  <h1 aria-label={name}>
    <input
      aria-label="{kind} name"
      title="Rename"
      value={name}
      maxlength="200"
      onchange={({ currentTarget }) => attempt(() => rename(currentTarget))}
    />
  </h1>
  {@render children()}
  <span class="spacer"></span>
  <div class="row">
    {@render actions?.()}
    <button
      class="button quiet"
      aria-label={deletion}
      title={deletion}
      onclick={() => (warning ? (confirming = true) : remove())}
    >
      <Trash2 size={15} />
    </button>
  </div>
</header>

{#if confirming}
  <Dialog
    label={deletion}
    title="Delete “{name}”?"
    confirm="Delete"
    cancel="Keep it"
    danger
    onconfirm={remove}
    onclose={() => (confirming = false)}
  >
    <p class="muted">{warning} This cannot be undone.</p>
  </Dialog>
{/if}

<style>
  header {
    gap: 20px;
    height: 52px;
    padding: 0 20px 0 15px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h1 {
    display: flex;
    min-width: 0;
    font-size: 17px;
  }
  input {
    max-width: 40vw;
    field-sizing: content;
  }
  header input:not(:hover, :focus) {
    border-color: transparent;
  }
</style>
