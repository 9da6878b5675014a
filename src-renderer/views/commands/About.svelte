<script lang="ts">
  import logo from '../../../resources/icon.svg';
  import { messageOf } from '../../../solver/core/problems.ts';
  import Modal from '../../components/Modal.svelte';
  import { call } from '../../lib/api.ts';
  import { windowSetup } from '../../lib/window-setup.ts';

  let { onclose }: { onclose: () => void } = $props();
  let notices = $state<string>();

  async function showNotices(): Promise<void> {
    notices = await call('app.notices', {}).catch(messageOf);
  }
</script>

<Modal label="About Stowage" width={notices ? 720 : 420} {onclose}>
  <div class="row">
    <img src={logo} alt="" width="56" height="56" />
    <div>
      <p><b>Version {windowSetup().version}</b></p>
      <p class="muted">
        Turns your spreadsheets into checked plans. Your data stays on this computer.
      </p>
      <button class="link" onclick={showNotices}>Third-party notices</button>
    </div>
  </div>
  {#if notices}<textarea readonly aria-label="Third-party notices" value={notices}></textarea>{/if}
</Modal>

<style>
  .row {
    gap: 16px;
  }
  textarea {
    box-sizing: border-box;
    width: 100%;
    height: 50vh;
    margin-top: 14px;
    padding: 10px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--page);
    color: inherit;
    font:
      12px/1.45 ui-monospace,
      monospace;
    resize: none;
  }
</style>
