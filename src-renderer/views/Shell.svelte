<!-- @component The frame of the window, and the one place that decides where new files go. -->
<script lang="ts">
  import { attempt } from '../lib/alerts.svelte.ts';
  import { call } from '../lib/api.ts';
  import { catchLostFocus } from '../lib/focus.ts';
  import type { ModelInfo } from '../lib/plans.ts';
  import { Query } from '../lib/query.svelte.ts';
  import { currentRoute, go, IMPORT, studyLink } from '../lib/router.svelte.ts';
  import CatalogView from './catalogs/CatalogView.svelte';
  import Commands from './commands/Commands.svelte';
  import HelpView from './help/HelpView.svelte';
  import Home from './home/Home.svelte';
  import { ImportDraft } from './import/draft.svelte.ts';
  import DropAndPaste from './import/DropAndPaste.svelte';
  import ImportView from './import/ImportView.svelte';
  import ScenarioSetView from './scenarios/ScenarioSetView.svelte';
  import Sidebar from './Sidebar.svelte';
  import { isStudyFile, openStudyFile } from './studies/actions.ts';
  import StudyView from './study/StudyView.svelte';

  let { models }: { models: readonly ModelInfo[] } = $props();

  const listing = new Query(
    () => call('studies.list', {}),
    (event) => event.kind === 'changed',
  );
  const studies = $derived(listing.value ?? []);
  const setListing = new Query(
    () => call('scenarioSets.list', {}),
    (event) => event.kind === 'scenarioSets',
  );
  const sets = $derived(setListing.value ?? []);
  const capacity = $derived(models.find(({ name }) => name === 'capacity'));
  const route = $derived(currentRoute());
  let draft = $state.raw<ImportDraft>();
  let main: HTMLElement;

  // A change of view often removes the control that asked for it.
  $effect(() => {
    void route;
    catchLostFocus(main);
  });

  /** On a study's Data tab, new files replace its data. Anywhere else they make a new study. */
  const target = $derived(
    route.view === 'study' && route.tab === 'data'
      ? studies.find(({ id }) => id === route.studyId)
      : undefined,
  );

  /** A study file always makes a study of its own. Other files go to the import. */
  async function addFiles(files: File[], asked?: ModelInfo): Promise<void> {
    const areStudies = await Promise.all(files.map(isStudyFile));
    const tables = files.filter((_, index) => !areStudies[index]);
    if (tables.length > 0) importTables(tables, asked);
    for (const file of files.filter((_, index) => areStudies[index])) {
      await attempt(async () => {
        const studyId = await openStudyFile(file);
        // An import that is under way stays on show.
        if (route.view !== 'import') go(studyLink(studyId));
      });
    }
  }

  function importTables(files: File[], asked?: ModelInfo): void {
    if (route.view !== 'import' || !draft) {
      draft?.discard();
      draft = new ImportDraft(
        models.find(({ name }) => name === target?.model) ?? asked ?? models[0],
        target,
        { models, guess: !asked },
      );
      go(IMPORT);
    }
    void draft.add(files);
  }

  function closeDraft(link: string): void {
    go(link);
    draft?.discard();
    draft = undefined;
  }
</script>

<DropAndPaste
  onfiles={addFiles}
  prompt={target ? `Drop to replace the data of ${target.name}` : 'Drop to import'}
/>

<Commands {models} {studies} onfiles={addFiles} />

<div class="shell">
  <Sidebar {studies} {sets} />
  <main bind:this={main} tabindex="-1">
    {#if route.view === 'study'}
      {#key route.studyId}
        <StudyView
          {models}
          {sets}
          studyId={route.studyId}
          tab={route.tab}
          planId={route.planId}
          otherPlanId={route.otherPlanId}
          onfiles={addFiles}
        />
      {/key}
    {:else if route.view === 'set' && capacity}
      {#key route.setId}<ScenarioSetView model={capacity} id={route.setId} />{/key}
    {:else if route.view === 'catalog'}
      {#key route.catalogId}<CatalogView {models} id={route.catalogId} />{/key}
    {:else if route.view === 'help'}
      <HelpView {models} page={route.page} section={route.section} />
    {:else if route.view === 'import' && draft}
      <ImportView {draft} onclose={closeDraft} />
    {:else}
      <Home {models} {studies} onfiles={addFiles} />
    {/if}
  </main>
</div>

<style>
  .shell {
    display: grid;
    grid-template: 100vh / 216px minmax(0, 1fr);
  }
  main {
    overflow: auto;
    outline: none;
  }
</style>
