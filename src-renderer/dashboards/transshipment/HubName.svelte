<!-- @component A hub's name and colour, which leads to its rows. -->
<script lang="ts">
  let { name, colour, onpick }: { name: string; colour?: string; onpick: (hub: string) => void } =
    $props();
</script>

<button
  class="clipped"
  class:closed={!colour}
  title={name}
  style:--colour={colour}
  onclick={() => onpick(name)}
>
  {name}
</button>

<style>
  button {
    max-width: 100%;
    justify-self: start;
    font-variant-numeric: normal;
  }
  button:hover {
    text-decoration: underline;
  }
  button::before {
    content: '';
    display: inline-block;
    width: 10px;
    height: 10px;
    margin-right: 8px;
    border-radius: 50%;
    background: var(--colour, none);
  }
  .closed::before {
    border: 1.5px solid var(--muted);
  }
</style>
