<script lang="ts">
  import { CircleCheck, LoaderCircle, TriangleAlert, X } from '@lucide/svelte';
  import { attempt, dismissToast } from '../lib/alerts.svelte.ts';
  import type { Toast } from '../lib/alerts.svelte.ts';

  let { toast }: { toast: Toast } = $props();
  const SHOWN_MS = 12_000;
  let hovered = $state(false);
  let focused = $state(false);

  $effect(() => {
    if (toast.tone || hovered || focused) return;
    const timer = setTimeout(() => dismissToast(toast), SHOWN_MS);
    return () => clearTimeout(timer);
  });

  function act(run: () => Promise<unknown>): void {
    void attempt(run);
    dismissToast(toast);
  }
</script>

<div
  class="toast panel"
  role="group"
  aria-label="Notification"
  onpointerenter={() => (hovered = true)}
  onpointerleave={() => (hovered = false)}
  onfocusin={() => (focused = true)}
  onfocusout={() => (focused = false)}
>
  <span class="icon {toast.tone}">
    {#if toast.tone === 'busy'}
      <LoaderCircle size={16} class="spin" />
    {:else if toast.tone === 'warn'}
      <TriangleAlert size={16} />
    {:else}
      <CircleCheck size={16} />
    {/if}
  </span>
  <div class="spacer">
    <p>{toast.message}</p>
    {#each toast.details ?? [] as detail, index (index)}<p class="muted">{detail}</p>{/each}
  </div>
  {#if toast.action}
    {@const { label, run } = toast.action}
    <button class="link" onclick={() => act(run)}>{label}</button>
  {/if}
  <button class="icon muted" aria-label="Close notification" onclick={() => dismissToast(toast)}>
    <X size={16} />
  </button>
</div>

<style>
  .toast {
    display: flex;
    align-items: flex-start;
    gap: 10px;
    padding: 12px 14px;
    background: var(--raised);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
  .icon {
    display: flex;
    padding-top: 1px;
  }
  span {
    color: var(--accent);
  }
  .warn {
    color: var(--warn);
  }
  p + p {
    margin-top: 4px;
  }
  .link {
    flex: none;
    padding: 0 4px;
  }
</style>
