<script lang="ts">
  import { X } from '@lucide/svelte';
  import Loaded from './components/Loaded.svelte';
  import Notice from './components/Notice.svelte';
  import ToastCard from './components/ToastCard.svelte';
  import { alert, currentToasts } from './lib/alerts.svelte.ts';
  import { call } from './lib/api.ts';
  import { Query } from './lib/query.svelte.ts';
  import { applyTheme } from './lib/theme.svelte.ts';
  import Shell from './views/Shell.svelte';

  const info = new Query(
    () => call('app.info', {}),
    () => false,
  );
  $effect.pre(() => applyTheme(info.value?.theme ?? 'system'));
</script>

<Loaded query={info}>
  {#snippet children({ models })}<Shell {models} />{/snippet}
</Loaded>

<div class="corner stack">
  <div class="stack" aria-live="polite">
    {#each currentToasts() as toast (toast)}<ToastCard {toast} />{/each}
  </div>
  {#if alert.message}
    <div class="alert">
      <Notice tone="bad">
        <div class="row">
          <p class="spacer">{alert.message}</p>
          <button class="row" aria-label="Dismiss" onclick={() => (alert.message = null)}>
            <X size={16} />
          </button>
        </div>
      </Notice>
    </div>
  {/if}
</div>

<style>
  .corner {
    position: fixed;
    right: 20px;
    bottom: 20px;
    z-index: 30;
    width: 420px;
  }
  .alert {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
</style>
