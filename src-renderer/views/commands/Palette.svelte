<!-- @component Runs a command, or opens a study, from a few letters of its name. -->
<script lang="ts">
  import { Search } from '@lucide/svelte';
  import { Command } from 'bits-ui';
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
  const words = $derived(wordsOf(query));

  const studyEntries: Entry[] = $derived(
    studies
      .filter(({ name }) => hasEvery(words, name))
      .slice(0, words.length === 0 ? STUDIES_AT_FIRST : MOST_STUDIES)
      .map(({ id, name, model }) => ({
        key: `study ${id}`,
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
  const groups = $derived(
    Object.entries({ Studies: studyEntries, Commands: commandEntries }).filter(
      ([, entries]) => entries.length > 0,
    ),
  );

  /** Closes first, so that the command starts from where the focus was. */
  function choose({ run }: Entry): void {
    modal.close();
    run();
  }
</script>

<Modal bind:this={modal} label="Go to a command or study" width={560} bare {onclose}>
  <Command.Root label="Command or study" shouldFilter={false} vimBindings={false} loop>
    <div class="field row">
      <Search size={16} />
      <Command.Input value={query} placeholder="Type a command or the name of a study" autofocus>
        <!-- Left to itself, the field would say that it controls the viewport and not the list. -->
        {#snippet child({ props })}<input
            {...props}
            aria-controls={listId}
            bind:value={query}
          />{/snippet}
      </Command.Input>
    </div>
    <Command.List id={listId} aria-label="Matches" hidden={groups.length === 0}>
      <Command.Viewport>
        {#each groups as [heading, entries] (heading)}
          <Command.Group value={heading}>
            <Command.GroupHeading class="muted">{heading}</Command.GroupHeading>
            <Command.GroupItems>
              {#each entries as entry (entry.key)}
                <Command.Item class="row" value={entry.key} onSelect={() => choose(entry)}>
                  <span class="spacer clipped">{entry.label}</span>
                  {#if entry.detail}<span class="muted">{entry.detail}</span>{/if}
                  {#if entry.shortcut}<Keys shortcut={entry.shortcut} />{/if}
                </Command.Item>
              {/each}
            </Command.GroupItems>
          </Command.Group>
        {/each}
      </Command.Viewport>
    </Command.List>
  </Command.Root>
  {#if groups.length === 0}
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
  :global {
    [data-command-list] {
      max-height: 60vh;
      padding: 0 6px 6px;
      overflow-y: auto;
    }
    [data-command-group-heading] {
      padding: 10px 10px 4px;
      font-size: 11px;
      font-weight: 620;
      letter-spacing: 0.05em;
      text-transform: uppercase;
    }
    [data-command-item] {
      height: 32px;
      padding: 0 10px;
      border-radius: 6px;
      cursor: pointer;
    }
    [data-command-item][data-selected] {
      background: var(--accent-soft);
      box-shadow: inset 2px 0 var(--accent);
    }
  }
</style>
