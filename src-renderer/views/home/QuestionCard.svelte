<script lang="ts">
  import { ArrowRight, Download, FolderOpen } from '@lucide/svelte';
  import Card from '../../components/Card.svelte';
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

<Card title={model.question} hint={model.title}>
  {#snippet actions()}
    <div class="actions row">
      <button class="button quiet" onclick={() => attempt(saveTemplate)}>
        <Download size={14} /> Blank workbook
      </button>
      <FilePicker onpick={onfiles}><FolderOpen size={14} /> Use my data</FilePicker>
    </div>
  {/snippet}
  <div class="examples">
    {#each model.examples as example (example.name)}
      <button class="example" disabled={opening} onclick={() => solveExample(example.name)}>
        <b>{example.title}</b>
        <span class="link row">Solve this example <ArrowRight size={14} /></span>
        <span class="muted description">{example.description}</span>
      </button>
    {/each}
  </div>
</Card>

<style>
  .actions {
    margin-block: 5px 3px;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
    gap: 12px;
    padding: 2px 14px 14px;
  }
  .example {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: start;
    align-items: baseline;
    gap: 3px 12px;
    padding: 12px 16px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--page);
    text-align: left;
  }
  .example:hover {
    border-color: var(--accent);
  }
  b {
    font-size: 14px;
    font-weight: 620;
  }
  .link {
    gap: 4px;
  }
  .description {
    grid-column: 1 / -1;
  }
</style>
