<!-- @component Shows the question that `ask` has put. The focus starts on the answer that loses nothing. -->
<script lang="ts">
  import { questions } from '../lib/question.svelte';
  import Dialog from './Dialog.svelte';

  const MOST_ITEMS = 8;

  function close(): void {
    questions.open?.answer(false);
    questions.open = null;
  }
</script>

{#if questions.open}
  {@const { title, text, items, action, refusal, answer } = questions.open}
  <Dialog {title} {action} {refusal} onsubmit={() => answer(true)} onclose={close}>
    <p>{text}</p>
    <ul>
      {#each items.slice(0, MOST_ITEMS) as item, index (index)}<li>{item}</li>{/each}
      {#if items.length > MOST_ITEMS}<li>and {items.length - MOST_ITEMS} more</li>{/if}
    </ul>
  </Dialog>
{/if}

<style>
  p,
  ul {
    overflow-wrap: anywhere;
  }

  ul {
    margin: 0;
    padding-left: 20px;
  }
</style>
