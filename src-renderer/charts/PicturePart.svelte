<!-- @component Lets a card save a chart that it draws without `Chart`. It shows nothing. -->
<script lang="ts">
  import { addToPicture } from './saving.svelte.ts';
  import type { PicturePart } from './saving.svelte.ts';

  let { spec }: { spec: PicturePart } = $props();

  addToPicture(() => spec());
</script>
