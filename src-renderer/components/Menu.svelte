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

  interface Props {
    items: readonly MenuItem[];
    disabled?: boolean;
    /** Disables the items but not the button, which would lose the keyboard's focus. */
    busy?: boolean;
    children: Snippet;
  }
  let { items, disabled = false, busy = false, children }: Props = $props();
</script>

<DropdownMenu.Root>
  <DropdownMenu.Trigger class="button" {disabled} aria-busy={busy}>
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
