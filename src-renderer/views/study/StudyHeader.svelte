<script lang="ts">
  import { ChevronDown, GitBranch, Share, Tag } from '@lucide/svelte';
  import type { Study } from '../../../src-main/app/api.ts';
  import Menu from '../../components/Menu.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { offerCommand } from '../../lib/commands.svelte.ts';
  import { STUDY_TABS, studyLink } from '../../lib/router.svelte.ts';
  import type { StudyTab } from '../../lib/router.svelte.ts';
  import { hasScenarios } from '../scenarios/sources.ts';
  import { deleteStudy, exportStudy, startWhatIf } from '../studies/actions.ts';
  import Tags from '../studies/Tags.svelte';
  import TagsDialog from '../studies/TagsDialog.svelte';
  import TitleBar from './TitleBar.svelte';

  let { study, tab }: { study: Study; tab: StudyTab } = $props();
  const tabs = $derived(STUDY_TABS.filter((name) => name !== 'scenarios' || hasScenarios(study)));
  let tagging = $state(false);

  const sharing = [
    { label: 'Study with its plans', withoutPlans: false },
    { label: 'Data and settings only', withoutPlans: true },
  ].map(({ label, withoutPlans }) => ({
    label,
    detail: '.stowage',
    run: () => void attempt(() => exportStudy(study, withoutPlans)),
  }));

  offerCommand('duplicate', () => startWhatIf(study));
  offerCommand('saveStudy', () => exportStudy(study, false));
</script>

<div>
  <TitleBar
    kind="Study"
    name={study.name}
    onrename={(name) => call('studies.rename', { id: study.id, name })}
    ondelete={() => deleteStudy(study)}
  >
    <nav class="row" aria-label="Study">
      {#each tabs as name (name)}
        <a href={studyLink(study.id, name)} aria-current={name === tab ? 'page' : undefined}>
          {name[0].toUpperCase() + name.slice(1)}
        </a>
      {/each}
    </nav>
    {#snippet actions()}
      <button class="button quiet" onclick={() => (tagging = true)}><Tag size={14} /> Tags</button>
      <button
        class="button quiet"
        title="Duplicate this study to try a change"
        onclick={() => attempt(() => startWhatIf(study))}
      >
        <GitBranch size={14} /> What-if
      </button>
      <Menu items={sharing}><Share size={14} /> Share <ChevronDown size={14} /></Menu>
    {/snippet}
  </TitleBar>
  {#if study.parent || study.tags.length > 0}
    <div class="about row">
      {#if study.parent}
        <p class="muted clipped">
          What-if of <a class="link" href={studyLink(study.parent.id)}>{study.parent.name}</a>
        </p>
      {/if}
      <Tags tags={study.tags} />
    </div>
  {/if}
</div>

{#if tagging}<TagsDialog {study} onclose={() => (tagging = false)} />{/if}

<style>
  nav {
    gap: 4px;
    height: 100%;
  }
  nav a {
    display: grid;
    place-items: center;
    height: 100%;
    padding: 2px 12px 0;
    outline-offset: -4px;
    color: var(--muted);
    font-weight: 560;
  }
  nav a:hover,
  nav a[aria-current] {
    color: var(--text);
  }
  nav a[aria-current] {
    box-shadow: inset 0 -2px var(--accent);
  }
  .about {
    gap: 14px;
    padding: 5px 24px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
    font-size: 12px;
  }
  .about a {
    text-decoration: underline;
  }
</style>
