<script lang="ts" module>
  export interface MenuItem {
    readonly label: string;
    readonly detail?: string;
    /** A line is drawn above an item whose group is not that of the one before. */
    readonly group?: string;
    readonly run: () => void;
  }
</script>

<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { Snippet } from 'svelte';
  import type { CommandId } from '../../src-main/app/commands.ts';
  import { offerCommand } from '../lib/commands.svelte.ts';

  interface Props {
    items: readonly MenuItem[];
    disabled?: boolean;
    /** Disables the items but not the button, which would lose the keyboard's focus. */
    busy?: boolean;
    /** The command that opens it. */
    command?: CommandId;
    children: Snippet;
  }
  let { items, disabled = false, busy = false, command, children }: Props = $props();
  let trigger = $state<HTMLElement | null>(null);
  let open = $state(false);

  /** By way of the button, so that the focus comes back to it. */
  function openByCommand(): void {
    trigger?.focus();
    open = true;
  }

  $effect(() => {
    if (command) offerCommand(command, openByCommand, () => !disabled);
  });
</script>

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger bind:ref={trigger} class="button" {disabled} aria-busy={busy}>
    {@render children()}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="popup" align="end" sideOffset={4} preventScroll={false}>
      {#each items as item, index (item.label)}
        {#if index > 0 && item.group !== items[index - 1].group}
          <DropdownMenu.Separator class="separator" />
        {/if}
        <DropdownMenu.Item disabled={busy} onSelect={item.run}>
          {item.label} <span class="muted">{item.detail}</span>
        </DropdownMenu.Item>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
