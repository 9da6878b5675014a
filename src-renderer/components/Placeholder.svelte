<!-- @component What a view shows while it is empty or busy: why, and what to do next. -->
<script lang="ts">
  import { LoaderCircle } from '@lucide/svelte';
  import type { Component, Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Without one, the view is busy. */
    icon?: Component<{ size?: number }>;
    text?: string;
    children?: Snippet;
  }
  let { title, icon: Icon, text, children }: Props = $props();
</script>

<div class="placeholder" role="status">
  <span class="icon">
    {#if Icon}<Icon size={22} />{:else}<LoaderCircle size={22} class="spin" />{/if}
  </span>
  <h2>{title}</h2>
  {#if text}<p class="muted">{text}</p>{/if}
  {@render children?.()}
</div>

<style>
  .placeholder {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 8px;
    padding: 72px 24px;
    text-align: center;
  }
  .icon {
    display: grid;
    place-items: center;
    width: 48px;
    height: 48px;
    margin-bottom: 4px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }
  h2 {
    font-size: 15px;
  }
  p {
    max-width: 420px;
    margin-bottom: 6px;
  }
</style>
