<!-- @component Runs a command, or opens a study, from a few letters of its name. -->
<script lang="ts">
  import { Search } from '@lucide/svelte';
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import Modal from '../../components/Modal.svelte';
  import { canRun, runCommand } from '../../lib/commands.svelte.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { go, studyLink } from '../../lib/router.svelte.ts';
  import { hasEvery, wordsOf } from '../../lib/search.ts';
  import { windowSetup } from '../../lib/window-setup.ts';
  import Keys from './Keys.svelte';

  interface Props {
    models: readonly ModelInfo[];
    studies: readonly StudyListing[];
    onclose: () => void;
  }
  let { models, studies, onclose }: Props = $props();

  interface Entry {
    readonly key: string;
    readonly label: string;
    readonly shortcut?: string;
    readonly detail?: string;
    readonly run: () => void;
  }

  const STUDIES_AT_FIRST = 4;
  const MOST_STUDIES = 30;

  const listId = $props.id();
  let modal: Modal;
  let query = $state('');
  let pointedAt = $state<string>();
  const words = $derived(wordsOf(query));

  const studyEntries: Entry[] = $derived(
    studies
      .filter(({ name }) => hasEvery(words, name))
      .slice(0, words.length === 0 ? STUDIES_AT_FIRST : MOST_STUDIES)
      .map(({ id, name, model }) => ({
        key: `study-${id}`,
        label: name,
        detail: models.find((candidate) => candidate.name === model)?.title,
        run: () => go(studyLink(id)),
      })),
  );
  const commandEntries: Entry[] = $derived(
    windowSetup()
      .commands.filter(({ id, ofFocusedControl }) => id !== 'palette' && !ofFocusedControl)
      .filter(({ id, label }) => canRun(id) && hasEvery(words, label))
      .map(({ id, label, shortcut }) => ({ key: id, label, shortcut, run: () => runCommand(id) })),
  );
  const entries = $derived([...studyEntries, ...commandEntries]);
  const groups = $derived(
    Object.entries({ Studies: studyEntries, Commands: commandEntries }).filter(
      ([, members]) => members.length > 0,
    ),
  );
  const current = $derived(entries.find(({ key }) => key === pointedAt) ?? entries.at(0));

  /** Closes first, so that the command starts from where the focus was. */
  function choose({ run }: Entry): void {
    modal.close();
    run();
  }

  function move(from: Entry, step: number): void {
    pointedAt = entries.at((entries.indexOf(from) + step) % entries.length)?.key;
    document.getElementById(`${listId}-${pointedAt}`)?.scrollIntoView({ block: 'nearest' });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!current || event.isComposing) return;
    if (event.key === 'Enter') choose(current);
    else if (event.key === 'ArrowDown') move(current, 1);
    else if (event.key === 'ArrowUp') move(current, -1);
    else return;
    event.preventDefault();
  }
</script>

<!-- Not the Command of bits-ui, whose inline styles the page's policy refuses. -->
<Modal bind:this={modal} label="Go to a command or study" width={560} bare {onclose}>
  <div class="field row">
    <Search size={16} />
    <input
      role="combobox"
      aria-label="Command or study"
      aria-controls={listId}
      aria-expanded={current !== undefined}
      aria-activedescendant={current && `${listId}-${current.key}`}
      placeholder="Type a command or the name of a study"
      bind:value={query}
      oninput={() => (pointedAt = undefined)}
      {onkeydown}
    />
  </div>
  {#key query}
    <div id={listId} role="listbox" aria-label="Matches" tabindex="-1" hidden={!current}>
      {#each groups as [heading, members] (heading)}
        <div role="group" aria-label={heading}>
          <div class="heading muted" aria-hidden="true">{heading}</div>
          {#each members as entry (entry.key)}
            <button
              id="{listId}-{entry.key}"
              class="row"
              role="option"
              tabindex="-1"
              aria-selected={entry === current}
              onclick={() => choose(entry)}
              onpointermove={() => (pointedAt = entry.key)}
            >
              <span class="spacer clipped">{entry.label}</span>
              {#if entry.detail}<span class="muted">{entry.detail}</span>{/if}
              {#if entry.shortcut}<Keys shortcut={entry.shortcut} />{/if}
            </button>
          {/each}
        </div>
      {/each}
    </div>
  {/key}
  {#if !current}
    <p class="muted" role="status">No command or study has these words in its name.</p>
  {/if}
</Modal>

<style>
  .field {
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
  }
  .field input {
    flex: 1;
    border: 0;
    outline: none;
    color: var(--text);
    font-size: 14px;
  }
  p {
    padding: 20px 16px;
  }
  [role='listbox'] {
    max-height: 60vh;
    padding: 0 6px 6px;
    overflow-y: auto;
    scroll-padding: 32px 0 6px;
  }
  .heading {
    padding: 10px 10px 4px;
    font-size: 11px;
    font-weight: 620;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  button {
    width: 100%;
    height: 32px;
    padding: 0 10px;
    border-radius: 6px;
    text-align: left;
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
</style>
