<!-- @component What keeps a study's scenarios from being made or carried. -->
<script lang="ts">
  import type { InputProblem } from '../../../solver/core/problems.ts';
  import type { ScenarioPreview } from '../../../src-main/app/api.ts';
  import Notice from '../../components/Notice.svelte';
  import { format } from '../../lib/locale.ts';
  import type { ModelInfo } from '../../lib/plans.ts';
  import { withLabels } from '../study/settings.ts';

  let { model, preview }: { model: ModelInfo; preview: ScenarioPreview } = $props();

  /** The first says what is wrong, and the last often has the way out. The rest are folded away. */
  const lines = $derived(preview.problems.map(describe));
  const unlisted = $derived(preview.problemCount - lines.length);

  function describe({ table, row, setting, cause }: InputProblem): string {
    const place = [
      model.tables.find(({ name }) => name === table)?.label,
      row !== undefined && `row ${format.number(row + 1)}`,
      model.settings.find(({ name }) => name === setting)?.label,
    ].filter(Boolean);
    const text = withLabels(cause, model.settings);
    return place.length > 0 ? `${place.join(', ')}: ${text}` : text;
  }
</script>

{#if lines.length > 0}
  <Notice tone="bad">
    <p>{lines[0]}</p>
    {#if lines.length > 2}
      <details>
        <summary>{format.number(preview.problemCount - 2)} more</summary>
        {#each lines.slice(1, -1) as line, at (at)}<p>{line}</p>{/each}
        {#if unlisted > 0}<p>{format.number(unlisted)} are not listed.</p>{/if}
      </details>
    {/if}
    {#if lines.length > 1}<p>{lines.at(-1)}</p>{/if}
  </Notice>
{/if}

<style>
  p:not(:first-child),
  details {
    margin-top: 4px;
  }
  summary {
    cursor: pointer;
  }
</style>
