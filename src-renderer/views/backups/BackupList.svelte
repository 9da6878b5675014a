<script lang="ts">
  import type { Backup } from '../../../src-main/app/api.ts';
  import { format, formatMoment } from '../../lib/locale.ts';

  interface Props {
    backups: readonly Backup[];
    onrestore: (backup: Backup) => void;
    onsave: (backup: Backup) => void;
    ondelete: (backup: Backup) => void;
  }
  let { backups, onrestore, onsave, ondelete }: Props = $props();

  const REASONS = {
    manual: 'Made by you',
    'before-update': 'Before an update of Stowage',
    'before-restore': 'Before a backup was restored',
  };

  function sizeOf({ bytes }: Backup): string {
    return format.number(Math.ceil((10 * bytes) / 2 ** 20) / 10, 'MB');
  }
</script>

<div class="panel list">
  <table>
    <thead>
      <tr>
        <th>Made</th><th>Why</th><th class="numeric">Size</th><th class="numeric">Actions</th>
      </tr>
    </thead>
    <tbody>
      {#each backups as backup (backup.name)}
        <tr>
          <th scope="row">{formatMoment(backup.createdAt)}</th>
          <td class="why clipped muted">{backup.reason ? REASONS[backup.reason] : backup.name}</td>
          <td class="numeric muted">{sizeOf(backup)}</td>
          <td class="numeric">
            <button class="link" onclick={() => onrestore(backup)}>Restore</button>
            <button class="link" onclick={() => onsave(backup)}>Save a copy</button>
            <button class="link final" onclick={() => ondelete(backup)}>Delete</button>
          </td>
        </tr>
      {:else}
        <tr><td class="muted" colspan="4">There are no backups yet.</td></tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .list {
    max-height: 45vh;
    overflow: auto;
  }
  th,
  td {
    white-space: nowrap;
  }
  th[scope='row'] {
    border-top: 1px solid var(--line);
    color: inherit;
    font: inherit;
  }
  .why {
    width: 100%;
    max-width: 0;
  }
  .link + .link {
    margin-left: 12px;
  }
  .final {
    color: var(--bad);
  }
</style>
