<script lang="ts">
  import { FileSpreadsheet, FolderOpen } from '@lucide/svelte';
  import type { StudyListing } from '../../../src-main/app/api.ts';
  import FilePicker from '../../components/FilePicker.svelte';
  import type { ModelInfo } from '../../lib/plans.ts';
  import DeletedStudies from './DeletedStudies.svelte';
  import QuestionCard from './QuestionCard.svelte';
  import RecentStudies from './RecentStudies.svelte';

  interface Props {
    models: readonly ModelInfo[];
    studies: readonly StudyListing[];
    /** Without a model, it is guessed from the files. */
    onfiles: (files: File[], model?: ModelInfo) => void;
  }
  let { models, studies, onfiles }: Props = $props();
</script>

<div class="page stack">
  <header>
    <h1>What would you like to plan?</h1>
    <p class="muted">
      Every plan is checked, and says how far it can be from the best possible. Your data stays on
      this computer.
    </p>
  </header>

  <section class="drop" aria-label="Import">
    <span class="icon"><FileSpreadsheet size={26} /></span>
    <div class="spacer">
      <h2>Drop your spreadsheets here</h2>
      <p class="muted">
        Excel, OpenDocument or CSV for any question below, or a shared study. You can also paste a
        table.
      </p>
    </div>
    <FilePicker primary onpick={onfiles}><FolderOpen size={15} /> Choose files</FilePicker>
  </section>

  {#if studies.length > 0}<RecentStudies {studies} />{/if}
  <div class="questions">
    {#each models as model (model.name)}<QuestionCard
        {model}
        onfiles={(files) => onfiles(files, model)}
      />{/each}
  </div>
  <DeletedStudies />
</div>

<style>
  .page {
    gap: 16px;
    max-width: 1000px;
    /* Room at the end for a notification, which would cover the last row. */
    padding-block: 28px 96px;
  }
  h1 {
    margin-bottom: 2px;
    font-size: 24px;
  }
  .drop {
    display: flex;
    align-items: center;
    gap: 18px;
    margin-top: 6px;
    padding: 22px 28px;
    border: 1.5px dashed var(--line-strong);
    border-radius: 12px;
    background: var(--surface);
  }
  .questions {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(400px, 1fr));
    gap: 16px;
  }
  /* An odd one out would leave a hole beside it. */
  .questions > :global(:last-child:nth-child(odd)) {
    grid-column: 1 / -1;
  }
  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: 54px;
    height: 54px;
    border-radius: 12px;
    background: var(--accent-soft);
    color: var(--accent);
  }
  h2 {
    font-size: 15px;
  }
</style>
