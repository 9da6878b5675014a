<script lang="ts">
  import type { DeletedListing } from '../../../src-main/app/studies/deletion.ts';
  import Card from '../../components/Card.svelte';
  import { attempt } from '../../lib/alerts.svelte.ts';
  import { call } from '../../lib/api.ts';
  import { format, formatMoment } from '../../lib/locale.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import { deleteForGood, restoreStudy } from '../studies/actions.ts';
  import Dialog from '../../components/Dialog.svelte';

  const deleted = new Query(
    () => call('studies.listDeleted', {}),
    (event) => event.kind === 'changed' && event.what === 'study',
  );
  let doomed = $state.raw<DeletedListing>();
</script>

{#if deleted.value?.length}
  <Card title="Recently deleted" hint="Each can be restored, with its plans, for 30 days.">
    <table>
      <thead>
        <tr>
          <th>Study</th><th class="numeric">Plans</th><th>Deleted</th><th>Kept for</th>
          <th class="numeric">Actions</th>
        </tr>
      </thead>
      <tbody>
        {#each deleted.value as study (study.id)}
          <tr>
            <td class="name clipped">{study.name}</td>
            <td class="numeric">{format.number(study.plans)}</td>
            <td class="muted">{formatMoment(study.deletedAt)}</td>
            <td class="muted">{format.count(study.daysLeft, 'more day')}</td>
            <td class="numeric">
              <button
                class="link"
                aria-label="Restore {study.name}"
                onclick={() => attempt(() => restoreStudy(study.id))}
              >
                Restore
              </button>
              <button
                class="link final"
                aria-label="Delete for good: {study.name}"
                onclick={() => (doomed = study)}
              >
                Delete for good
              </button>
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  </Card>
{/if}

{#if doomed}
  {@const { id, name } = doomed}
  <Dialog
    label="Delete for good"
    title="Delete “{name}” for good?"
    confirm="Delete"
    cancel="Keep it"
    danger
    onconfirm={() => deleteForGood(id)}
    onclose={() => (doomed = undefined)}
  >
    <p class="muted">Its data and all its plans go with it. This cannot be undone.</p>
  </Dialog>
{/if}

<style>
  th,
  td {
    white-space: nowrap;
  }
  .name {
    width: 100%;
    max-width: 0;
  }
  .final {
    margin-left: 14px;
    color: var(--bad);
  }
</style>
