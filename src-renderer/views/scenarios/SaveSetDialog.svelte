<script lang="ts">
  import type { Study } from '../../../src-main/app/api.ts';
  import { call } from '../../lib/api.ts';
  import Dialog from '../../components/Dialog.svelte';

  interface Props {
    study: Study;
    onsaved: (id: number) => void;
    onclose: () => void;
  }
  let { study, onsaved, onclose }: Props = $props();
  let name = $state('');

  async function save(): Promise<void> {
    const report = onsaved;
    report(await call('scenarioSets.save', { studyId: study.id, name: name.trim() || study.name }));
  }
</script>

<Dialog label="Save as a scenario set" confirm="Save" onconfirm={save} {onclose}>
  <p class="muted">
    The set keeps the demand, the spot market and these settings as they are now, for use in any
    capacity study.
  </p>
  <label class="row">
    Name <input class="spacer" maxlength="200" placeholder={study.name} bind:value={name} />
  </label>
</Dialog>
