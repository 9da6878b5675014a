<script lang="ts">
  import { Trash2 } from '@lucide/svelte';
  import type { Study } from '../../../src-main/app/api.ts';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { go, HOME, STUDY_TABS, studyLink } from '../../lib/router.svelte.ts';
  import type { StudyTab } from '../../lib/router.svelte.ts';

  let { study, tab }: { study: Study; tab: StudyTab } = $props();
  let confirmation: HTMLDialogElement;

  function rename(input: HTMLInputElement): void {
    const name = input.value.trim();
    if (name === '') input.value = study.name;
    else void attempt(() => call('studies.rename', { id: study.id, name }));
  }

  function deleteStudy(): void {
    const { id } = study;
    go(HOME);
    void attempt(() => call('studies.delete', { id }));
  }
</script>

<header class="row">
  <h1 aria-label={study.name}>
    <input
      aria-label="Study name"
      title="Rename"
      value={study.name}
      maxlength="200"
      onchange={(event) => rename(event.currentTarget)}
    />
  </h1>
  <nav class="row" aria-label="Study">
    {#each STUDY_TABS as name (name)}
      <a href={studyLink(study.id, name)} aria-current={name === tab ? 'page' : undefined}>
        {name[0].toUpperCase() + name.slice(1)}
      </a>
    {/each}
  </nav>
  <span class="spacer"></span>
  <button
    class="button quiet"
    aria-label="Delete study"
    title="Delete study"
    onclick={() => confirmation.showModal()}
  >
    <Trash2 size={15} />
  </button>
</header>

<dialog class="panel" bind:this={confirmation} aria-label="Delete study">
  <form class="stack" method="dialog">
    <h2>Delete “{study.name}”?</h2>
    <p class="muted">Its data and all its plans go with it. This cannot be undone.</p>
    <div class="row">
      <span class="spacer"></span>
      <button class="button">Keep it</button>
      <button class="button danger" type="button" onclick={deleteStudy}>Delete</button>
    </div>
  </form>
</dialog>

<style>
  header {
    gap: 20px;
    height: 52px;
    padding: 0 20px 0 15px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h1 {
    font-size: 17px;
  }
  input {
    max-width: 40vw;
    field-sizing: content;
  }
  header input:not(:hover, :focus) {
    border-color: transparent;
  }
  nav {
    gap: 4px;
    height: 100%;
  }
  a {
    display: grid;
    place-items: center;
    height: 100%;
    padding: 2px 12px 0;
    outline-offset: -4px;
    color: var(--muted);
    font-weight: 560;
  }
  a:hover,
  a[aria-current] {
    color: var(--text);
  }
  a[aria-current] {
    box-shadow: inset 0 -2px var(--accent);
  }
  dialog {
    width: 400px;
    padding: 20px;
    box-shadow: var(--shadow);
    color: inherit;
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: #0b111880;
  }
</style>
