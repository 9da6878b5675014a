<!-- @component A note below the title of a card's saved picture. It shows nothing in the window. -->
<script lang="ts">
  import { addToPicture } from './saving.svelte.ts';

  let { note }: { note: string } = $props();

  addToPicture(() => ({ note }), 'captions');
</script>
