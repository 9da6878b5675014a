<script lang="ts">
  import { FileSpreadsheet, LoaderCircle, Plus, X } from '@lucide/svelte';
  import { withResources } from '../../../solver/core/resources.ts';
  import type { ImportProblem } from '../../../src-main/app/api.ts';
  import FilePicker from '../../components/FilePicker.svelte';
  import Notes from '../../components/Notes.svelte';
  import Notice from '../../components/Notice.svelte';
  import Placeholder from '../../components/Placeholder.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { HOME, studyLink } from '../../lib/router.svelte.ts';
  import CatalogPicker from '../catalogs/CatalogPicker.svelte';
  import type { ImportDraft } from './draft.svelte.ts';
  import EncodingPicker from './EncodingPicker.svelte';
  import ProblemList from './ProblemList.svelte';
  import QuestionList from './QuestionList.svelte';
  import ReadingProgress from './ReadingProgress.svelte';
  import ResourcePicker from './ResourcePicker.svelte';
  import TableMapper from './TableMapper.svelte';

  let { draft, onclose }: { draft: ImportDraft; onclose: (link: string) => void } = $props();

  const preview = $derived(draft.preview);
  const isByLine = $derived(preview?.isSmps ?? preview?.isDow);
  const unanswered = $derived(preview?.questions.some(({ answer }) => answer === undefined));
  const ready = $derived(
    !draft.busy && preview?.problems.length === 0 && !unanswered && draft.name.trim() !== '',
  );

  const lacksBins = $derived(
    draft.model.tables.some(
      ({ name }, index) => name === 'bins' && preview?.tables.at(index)?.sheet === null,
    ),
  );

  const hasDates = $derived(
    draft.model.tables.some(({ columns }, index) =>
      columns.some(
        ({ name, type }) =>
          type === 'date' && typeof preview?.tables.at(index)?.columns[name] === 'number',
      ),
    ),
  );

  function introduction(): string {
    if (preview?.isSmps) return 'SMPS files are read into the tables of a stochastic program.';
    if (preview?.isDow)
      return 'A .dow file is read as the lanes, and a .scen file as their demand.';
    return 'Correct any sheet or column that was guessed wrong.';
  }

  function obstacleNote({ row, cause }: ImportProblem): string {
    return row ? `Row ${row}: ${cause}` : cause;
  }

  function replacementNote(name: string): string {
    if (isByLine) return `The new ${name} has replaced the earlier file of that name.`;
    return (
      `The new ${name} has replaced the earlier file of that name, and the columns were guessed ` +
      'afresh. To use both files, rename one and add it again.'
    );
  }

  async function commit(): Promise<void> {
    onclose(studyLink(await draft.commit()));
  }
</script>

<div class="page stack" aria-busy={draft.busy}>
  <header class="row">
    <div class="spacer clipped">
      <h1 class="clipped">
        {draft.study ? `Replace the data of ${draft.study.name}` : 'Check the import'}
      </h1>
      <p class="muted">
        {introduction()} Nothing is saved until you confirm.
      </p>
    </div>
    <button
      class="button"
      onclick={() => onclose(draft.study ? studyLink(draft.study.id, 'data') : HOME)}
    >
      Cancel
    </button>
    <button class="button primary" disabled={!ready} onclick={() => attempt(commit)}>
      {#if draft.saving}<LoaderCircle size={14} class="spin" />{/if}
      {draft.study ? 'Replace data' : 'Create study'}
    </button>
  </header>

  {#if !draft.study}
    <div class="question panel row">
      {#if draft.models.length > 1}
        <select
          aria-label="Question"
          bind:value={() => draft.model.name, (name) => draft.chooseModel(name)}
        >
          {#each draft.models as { name, title } (name)}<option value={name}>{title}</option>{/each}
        </select>
      {/if}
      <p class="muted clipped spacer">{draft.model.question}</p>
      <label class="row muted">Study name <input bind:value={draft.name} maxlength="200" /></label>
    </div>
  {/if}

  <div class="sources panel row">
    <div class="files row spacer">
      {#each draft.files as file (file.id)}
        <span class="file row">
          <FileSpreadsheet size={14} />
          <span class="clipped">{file.name}</span>
          <button
            class="row muted"
            aria-label="Remove {file.name}"
            onclick={() => draft.remove(file)}
          >
            <X size={14} />
          </button>
        </span>
      {/each}
      <FilePicker onpick={(files) => draft.add(files)}><Plus size={14} /> Add files</FilePicker>
      {#if lacksBins}<CatalogPicker model={draft.model} onpick={(files) => draft.add(files)} />{/if}
    </div>
    {#each preview?.sheets ?? [] as { file, encoding }, index (index)}
      {#if encoding}
        <EncodingPicker
          {file}
          {encoding}
          named={draft.files.length > 1}
          onchoose={(name) => draft.chooseEncoding(file, name)}
        />
      {/if}
    {/each}
    {#if !isByLine}<label class="row muted">
        Decimal mark
        <select
          bind:value={
            () => draft.choices.decimalMark ?? '',
            (mark) => draft.chooseDecimalMark(mark || undefined)
          }
        >
          <option value="">Automatic</option>
          <option value=".">Point: 1,234.5</option>
          <option value=",">Comma: 1.234,5</option>
        </select>
      </label>{/if}
    {#if hasDates}
      <label class="row muted">
        Date order
        <select
          bind:value={
            () => draft.choices.dateOrder ?? '',
            (order) => draft.chooseDateOrder(order || undefined)
          }
        >
          <option value="">Automatic</option>
          <option value="dmy">Day first: 31/01/26</option>
          <option value="mdy">Month first: 01/31/26</option>
          <option value="ymd">Year first: 26/01/31</option>
        </select>
      </label>
    {/if}
  </div>

  {#if draft.error}<Notice tone="bad">{draft.error}</Notice>{/if}
  <Notes tone="warn" notes={draft.replaced.map(replacementNote)} />
  {#if draft.progress}<ReadingProgress {...draft.progress} />{/if}
  {#if preview}
    {#if preview.remembered.length > 0}
      <Notice tone="info">
        <div class="row">
          <div class="spacer">
            <p><b>Your corrections to an earlier file with these headers were applied.</b></p>
            {#each preview.remembered as { id, text } (id)}<p>{text}</p>{/each}
          </div>
          <button class="button" onclick={() => draft.forgetRemembered()}>Forget them</button>
        </div>
      </Notice>
    {:else if draft.modelIsGuessed && hasDates && draft.model.name !== draft.models[0].name}
      <Notice tone="info">
        <p>
          The dates were taken for a history of demand.
          <button class="link" onclick={() => draft.chooseModel(draft.models[0].name)}>
            It is one order to pack
          </button>
        </p>
      </Notice>
    {/if}
    <QuestionList
      questions={preview.questions}
      onanswer={(question, value) => draft.answer(question, value)}
    />
    <ProblemList problems={preview.problems} {isByLine} />
    {#if preview.obstacles.length > 0}
      <Notes
        tone="warn"
        notes={[
          'This data can be saved, but not solved until it or a setting is changed.',
          ...preview.obstacles.map(obstacleNote),
        ]}
      />
    {/if}
    <Notes notes={preview.notes.filter((note) => !preview.guesses.includes(note))} />
    {#if preview.tables.length > 0}<ResourcePicker
        tables={draft.model.tables}
        {preview}
        chosen={draft.choices.resources !== undefined}
        onchoose={(resources) => draft.chooseResources(resources)}
      />
      {#each withResources(draft.model, preview.resources).tables as schema, index (schema.name)}
        <TableMapper
          {schema}
          {preview}
          table={preview.tables[index]}
          chosen={draft.choices.tables?.[schema.name]}
          onchoose={(choices) => draft.choose(schema.name, choices)}
        />
      {/each}{/if}
  {:else if draft.busy && !draft.progress}
    <Placeholder title="Checking the rows…" />
  {/if}
</div>

<style>
  .sources {
    flex-wrap: wrap;
    align-items: start;
    padding: 8px 14px;
  }
  .question {
    gap: 12px;
    padding: 8px 14px;
  }
  .files {
    flex-wrap: wrap;
    min-width: 300px;
  }
  .file {
    gap: 6px;
    max-width: 260px;
    height: 32px;
    padding: 0 8px 0 10px;
    border-radius: 6px;
    background: var(--sunken);
  }
  label {
    height: 32px;
    margin-left: 8px;
  }
  input {
    width: 220px;
  }
  input,
  select {
    color: var(--text);
  }
</style>
