<!-- @component Lists the backups of all that Stowage stores, makes one, and restores one. -->
<script lang="ts">
  import { DatabaseBackup, FolderOpen } from '@lucide/svelte';
  import { messageOf } from '../../../solver/core/problems.ts';
  import type { Backup } from '../../../src-main/app/api.ts';
  import FilePicker from '../../components/FilePicker.svelte';
  import Modal from '../../components/Modal.svelte';
  import Notes from '../../components/Notes.svelte';
  import { call } from '../../lib/api.ts';
  import { LARGEST_FILE_MB, save, toBase64 } from '../../lib/files.ts';
  import { formatMoment } from '../../lib/locale.ts';
  import { Query } from '../../lib/query.svelte.ts';
  import Dialog from '../../components/Dialog.svelte';
  import BackupList from './BackupList.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const listing = new Query(
    () => call('backups.list', {}),
    (event) => event.kind === 'backups',
  );
  let chosen = $state.raw<Backup | File>();
  let doomed = $state.raw<Backup>();
  let busy = $state(false);
  let errors = $state<string[]>([]);

  /** An alert would be hidden behind this panel. */
  async function attemptHere(action: () => Promise<unknown>): Promise<void> {
    [busy, errors] = [true, []];
    await action().catch((error: unknown) => (errors = [messageOf(error)]));
    busy = false;
  }

  async function saveCopy({ name }: Backup): Promise<void> {
    save(await call('backups.download', { name }));
  }

  async function restore(source: Backup | File): Promise<void> {
    if (!(source instanceof File)) return call('backups.restore', { name: source.name });
    if (listing.value && source.size > LARGEST_FILE_MB * 2 ** 20) {
      throw new Error(
        `It is too large to restore from here. Copy it to ${listing.value.folder}, and it will be in the list.`,
      );
    }
    await call('backups.restore', { base64: await toBase64(source) });
  }

  function nameOf(source: Backup | File): string {
    return source instanceof File ? source.name : `the backup of ${formatMoment(source.createdAt)}`;
  }
</script>

<Modal label="Backups" width={700} {onclose}>
  <div class="stack" aria-busy={busy}>
    <p class="muted">
      A backup holds all your studies, plans, catalogs and scenario sets. To be safe from a failing
      disk, save a copy to another one.
    </p>
    <div class="row">
      <button
        class="button primary"
        disabled={busy}
        onclick={() => attemptHere(() => call('backups.create', {}))}
      >
        <DatabaseBackup size={15} /> Back up now
      </button>
      <FilePicker only=".sqlite" onpick={([file]) => (chosen = file)}>
        <FolderOpen size={15} /> Restore from a file…
      </FilePicker>
    </div>
    <Notes notes={listing.error ? [listing.error] : errors} tone="bad" />
    {#if listing.value}
      <BackupList
        backups={listing.value.backups}
        onrestore={(backup) => (chosen = backup)}
        onsave={(backup) => attemptHere(() => saveCopy(backup))}
        ondelete={(backup) => (doomed = backup)}
      />
      <p class="muted folder">Kept in {listing.value.folder}</p>
    {/if}
  </div>
</Modal>

{#if chosen}
  {@const source = chosen}
  <Dialog
    label="Restore a backup"
    title="Restore {nameOf(source)}?"
    confirm="Restore"
    onconfirm={() => restore(source)}
    onclose={() => (chosen = undefined)}
  >
    <p class="muted">
      It replaces all that is in Stowage now, and any solve is stopped. What you have now is backed
      up first, so you can return to it.
    </p>
  </Dialog>
{:else if doomed}
  {@const backup = doomed}
  <Dialog
    label="Delete a backup"
    title="Delete {nameOf(backup)}?"
    confirm="Delete"
    cancel="Keep it"
    danger
    onconfirm={() => call('backups.delete', { name: backup.name })}
    onclose={() => (doomed = undefined)}
  >
    <p class="muted">This cannot be undone.</p>
  </Dialog>
{/if}

<style>
  .folder {
    font-size: 12px;
    overflow-wrap: anywhere;
  }
</style>
