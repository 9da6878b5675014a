<script lang="ts">
  import logo from '../../../resources/icon.svg';
  import Modal from '../../components/Modal.svelte';
  import { windowSetup } from '../../lib/window-setup.ts';

  let { onclose }: { onclose: () => void } = $props();
</script>

<Modal label="About Stowage" width={420} {onclose}>
  <div class="row">
    <img src={logo} alt="" width="56" height="56" />
    <div>
      <p><b>Version {windowSetup().version}</b></p>
      <p class="muted">
        Turns your spreadsheets into checked plans. Your data stays on this computer.
      </p>
    </div>
  </div>
</Modal>

<style>
  .row {
    gap: 16px;
  }
</style>
