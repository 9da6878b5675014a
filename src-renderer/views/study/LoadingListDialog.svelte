<!-- @component Asks whose bins a loading list should show, in a plan with several scenarios. -->
<script lang="ts">
  import Dialog from '../../components/Dialog.svelte';

  interface Props {
    /** At least one. */
    scenarios: readonly string[];
    onconfirm: (scenario: string) => Promise<void>;
    onclose: () => void;
  }
  let { scenarios, onconfirm, onclose }: Props = $props();
  let chosen = $state<string>();
</script>

<Dialog
  label="Export a loading list"
  confirm="Export the list"
  onconfirm={() => onconfirm(chosen ?? scenarios[0])}
  {onclose}
>
  <p class="muted">Each scenario is packed in its own way. Choose the one to load.</p>
  <select aria-label="Scenario to load" bind:value={chosen}>
    {#each scenarios as name (name)}<option value={name}>{name}</option>{/each}
  </select>
</Dialog>
