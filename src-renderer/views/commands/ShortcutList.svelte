<script lang="ts">
  import Modal from '../../components/Modal.svelte';
  import { windowSetup } from '../../lib/window-setup.ts';
  import Keys from './Keys.svelte';

  let { onclose }: { onclose: () => void } = $props();

  const withKeys = windowSetup().commands.filter(({ shortcut }) => shortcut);
  const menus = Map.groupBy(withKeys, ({ menu }) => menu);
</script>

<Modal label="Keyboard shortcuts" width={700} {onclose}>
  <div class="menus">
    {#each menus as [menu, commands] (menu)}
      <section>
        <h3 class="muted">{menu}</h3>
        <dl>
          {#each commands as { id, label, shortcut = '' } (id)}
            <div class="row">
              <dt class="spacer">{label.replace('…', '')}</dt>
              <dd><Keys {shortcut} /></dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Modal>

<style>
  .menus {
    columns: 2;
    column-gap: 40px;
  }
  section {
    padding-bottom: 14px;
    break-inside: avoid;
  }
  h3 {
    padding-bottom: 4px;
    font-size: 11px;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  .row {
    padding: 5px 0;
    border-top: 1px solid var(--line);
  }
</style>
