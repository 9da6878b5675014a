<script lang="ts">
  import { ArrowRight, Download, FolderOpen } from '@lucide/svelte';
  import FilePicker from '../../components/FilePicker.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { save } from '../../lib/files.ts';
  import { solveStudy } from '../../lib/plans.ts';
  import type { ModelInfo } from '../../lib/plans.ts';

  let { model, onfiles }: { model: ModelInfo; onfiles: (files: File[]) => void } = $props();
  let opening = $state(false);

  async function solveExample(example: string): Promise<void> {
    opening = true;
    await attempt(async () => {
      const studyId = await call('studies.fromExample', { model: model.name, example });
      await solveStudy(studyId, model.defaults);
    });
    opening = false;
  }

  async function saveTemplate(): Promise<void> {
    save(await call('app.template', { model: model.name }));
  }
</script>

<section class="panel" aria-label={model.question}>
  <header>
    <p class="muted">{model.title}</p>
    <h2>{model.question}</h2>
  </header>
  {#each model.examples as example (example.name)}
    <button class="example" disabled={opening} onclick={() => solveExample(example.name)}>
      <b>{example.title}</b>
      <span class="link row">Solve this example <ArrowRight size={14} /></span>
      <span class="muted description">{example.description}</span>
    </button>
  {/each}
  <footer class="row">
    <FilePicker onpick={onfiles}><FolderOpen size={14} /> Use my data</FilePicker>
    <button class="button quiet" onclick={() => attempt(saveTemplate)}>
      <Download size={14} /> Blank workbook
    </button>
  </footer>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 12px 14px;
  }
  header p,
  .link,
  .description {
    font-size: 12px;
  }
  h2 {
    font-size: 15px;
  }
  footer {
    margin-top: auto;
    padding-top: 2px;
  }
  .example {
    display: grid;
    flex: auto;
    align-content: center;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 2px 12px;
    padding: 8px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--page);
    text-align: left;
  }
  .example:hover {
    border-color: var(--accent);
  }
  b {
    font-weight: 620;
  }
  .link {
    gap: 4px;
  }
  .description {
    grid-column: 1 / -1;
  }
</style>
