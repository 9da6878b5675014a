<!-- @component The sizes from which ranges draw. Nothing changes until the mix is saved. -->
<script lang="ts">
  import { Plus, X } from '@lucide/svelte';
  import { tick } from 'svelte';
  import { sumOf } from '../../../solver/core/arithmetic.ts';
  import { messageOf } from '../../../solver/core/problems.ts';
  import type { InputProblem } from '../../../solver/core/problems.ts';
  import { numberAt } from '../../../solver/core/table.ts';
  import type { Cell, Row } from '../../../solver/core/table.ts';
  import type { Study } from '../../../src-main/app/api.ts';
  import Card from '../../components/Card.svelte';
  import { call } from '../../lib/api.ts';
  import { format } from '../../lib/locale.ts';
  import { blankRow, isBlank, isMix, mixColumns, MOST_MIX_ROWS, named } from './mix.ts';

  let { study }: { study: Study } = $props();
  /** What is being typed, where that differs from the study. */
  let draft = $state.raw<readonly Row[]>();
  let problems = $state.raw<readonly InputProblem[]>([]);
  let saving = $state(false);
  let form: HTMLFormElement;

  const items = $derived(study.input.tables.items);
  const columns = $derived(mixColumns(study.input));
  const rows = $derived(draft ?? (isMix(items) ? items : []));
  const total = $derived(sumOf(rows, shareOf));
  const hint = $derived(
    rows.length > 0 && (study.input.resources?.length ?? 0) > 1
      ? 'Give further measures for the smallest piece. They grow in proportion.'
      : undefined,
  );

  // A new mix in the study is either the draft, saved, or a set that takes its place.
  const stored = $derived(isMix(items) ? JSON.stringify(items) : '');
  $effect(() => {
    void stored;
    discard();
  });

  function shareOf(row: Row): number {
    return isBlank(row) ? 0 : numberAt(row, 'quantity', 1);
  }

  function discard(): void {
    draft = undefined;
    problems = [];
  }

  function edit(at: number, column: string, cell: Cell): void {
    draft = rows.with(at, { ...rows[at], [column]: cell });
  }

  async function reshape(next: readonly Row[]): Promise<void> {
    draft = next.length > 0 ? next : [blankRow(columns)];
    problems = [];
    await tick();
    form.querySelector<HTMLElement>('tbody tr:last-child input')?.focus();
  }

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!draft || saving) return;
    if (!draft.every(isBlank)) draft = draft.filter((row) => !isBlank(row));
    saving = true;
    try {
      const mix = draft.map(named);
      const isSame = mix.length === items.length && mix.every((row, at) => isEqual(row, items[at]));
      if (isSame) discard();
      else problems = await call('scenarios.setMix', { studyId: study.id, rows: mix });
    } catch (error) {
      problems = [{ cause: messageOf(error) }];
    }
    saving = false;
  }

  function isEqual(a: Row, b: Row): boolean {
    return Object.keys({ ...a, ...b }).every((name) => (a[name] ?? null) === (b[name] ?? null));
  }
</script>

<Card title="Size mix" {hint}>
  <form bind:this={form} onsubmit={save} novalidate>
    {#if rows.length > 0}
      <table>
        <thead>
          <tr>
            {#each columns as { name, label } (name)}<th class={name}>{label}</th>{/each}
            <td></td><td></td>
          </tr>
        </thead>
        <tbody>
          {#each rows as row, at (at)}
            <tr>
              {#each columns as { name, label, placeholder } (name)}
                <td>
                  <input
                    type={name === 'item' ? 'text' : 'number'}
                    step="any"
                    min="0"
                    {placeholder}
                    aria-label="{label}, row {at + 1}"
                    aria-invalid={problems.some((one) => one.row === at && one.column === name)}
                    bind:value={() => row[name], (cell) => edit(at, name, cell)}
                  />
                </td>
              {/each}
              <td class="narrow numeric muted">{format.percent(shareOf(row) / (total || 1))}</td>
              <td class="narrow">
                <button
                  class="button quiet"
                  type="button"
                  aria-label="Remove row {at + 1}"
                  onclick={() => reshape(rows.toSpliced(at, 1))}
                >
                  <X size={14} />
                </button>
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    {/if}
    {#each problems as { row, cause }, at (at)}
      <p class="error" role="alert">{row === undefined ? '' : `Row ${row + 1}: `}{cause}</p>
    {/each}
    <div class="row actions">
      {#if rows.length === 0}
        <p class="spacer muted">
          Items are drawn from the study's {format.count(items.length, 'row')} of demand, in proportion
          to their quantities.
        </p>
      {/if}
      <button
        class="button"
        type="button"
        disabled={rows.length >= MOST_MIX_ROWS}
        onclick={() => reshape([...rows, blankRow(columns)])}
      >
        <Plus size={14} />
        {rows.length === 0 ? 'Type a mix instead' : 'Add a size'}
      </button>
      {#if draft}
        <p class="spacer muted small">
          {isMix(items) ? 'Not saved yet.' : 'The present demand will be kept as a scenario set.'}
        </p>
        <button class="button" type="button" onclick={discard}>Discard</button>
        <button class="button primary">{saving ? 'Saving…' : 'Use this mix'}</button>
      {/if}
    </div>
  </form>
</Card>

<style>
  form {
    padding: 0 10px 12px;
  }
  th,
  td {
    padding: 2px 4px;
    border: 0;
  }
  .item {
    width: 26%;
  }
  .narrow {
    width: 1%;
    white-space: nowrap;
  }
  input {
    width: 100%;
  }
  .actions,
  .error {
    padding: 6px 4px 0;
  }
  .small,
  .error {
    font-size: 12px;
  }
  .error {
    color: var(--bad);
  }
</style>
