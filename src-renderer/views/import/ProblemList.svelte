<script lang="ts">
  import type { ImportProblem } from '../../../src-main/app/api.ts';
  import Notice from '../../components/Notice.svelte';
  import { format } from '../../lib/locale.ts';

  interface Props {
    problems: readonly ImportProblem[];
    /** Such files have lines, and leave nothing to choose. */
    isByLine?: boolean;
  }
  let { problems, isByLine = false }: Props = $props();

  const PAGE = 200;
  let shown = $state(PAGE);
  const placed = $derived(problems.some(({ file }) => file));
</script>

{#if problems.length > 0}
  <Notice tone="bad">
    <p>
      <b>{format.count(problems.length, 'problem')} to mend.</b>
      {isByLine
        ? 'Drop the missing or mended file here.'
        : 'Change a choice below, or mend the file and drop it here again.'}
    </p>
    <div class="scroll">
      <table aria-label="Problems">
        {#if placed}
          <thead>
            <tr>
              <th>File</th>{#if isByLine}<th class="numeric">Line</th>{:else}<th>Sheet</th><th
                  class="numeric"
                >
                  Row
                </th><th>Column</th>{/if}<th>Cause</th>
            </tr>
          </thead>
        {/if}
        <tbody>
          {#each problems.slice(0, shown) as { file, sheet, row, line, column, cause }, index (index)}
            <tr>
              {#if placed && isByLine}<td>{file}</td><td class="numeric">
                  {line}
                </td>{:else if placed}<td>{file}</td><td>{sheet}</td><td class="numeric">
                  {row}
                </td><td>
                  {column}
                </td>{/if}
              <td class="cause">{cause}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if problems.length > shown}
        <button class="link" onclick={() => (shown += PAGE)}>Show more</button>
      {/if}
    </div>
  </Notice>
{/if}

<style>
  .scroll {
    max-height: 200px;
    margin-top: 4px;
    overflow: auto;
  }
  th,
  td {
    padding: 4px 18px 4px 0;
    border-color: color-mix(in srgb, var(--bad) 18%, transparent);
    vertical-align: top;
    white-space: nowrap;
  }
  .cause {
    width: 100%;
    min-width: 280px;
    white-space: normal;
  }
</style>
