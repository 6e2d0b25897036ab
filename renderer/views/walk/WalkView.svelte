<script lang="ts">
  import Answer from '../../components/Answer.svelte';
  import Notice from '../../components/Notice.svelte';
  import Tex from '../../components/Tex.svelte';
  import View from '../../components/View.svelte';
  import { liveQuery } from '../../lib/live-query.svelte';
  import Stage from './Stage.svelte';

  const EXAMPLES = {
    '1-term': '1-term',
    '2-term': '2-term',
    'k = 27': 'k27',
    'Machin’s first term': '4 arctan(1/5)',
  };

  const id = $props.id();
  let text = $state('1-term');
  let answer: HTMLElement;
  const query = liveQuery('walkThrough', () => ({ text }));
  const walk = $derived(query.result);

  /** Enter hands the arrow keys from the field to the walk. */
  function leaveField(event: SubmitEvent): void {
    event.preventDefault();
    answer.focus();
  }
</script>

<View
  title="Walk-through"
  lead="The paper’s iteration, one move at a time. The arrow keys step forward and back."
>
  <form class="card row" onsubmit={leaveField}>
    <label class="muted" for={id}>Configuration or formula</label>
    <input
      {id}
      autocomplete="off"
      spellcheck="false"
      placeholder="k=6,terms=2 or 3 arctan(1/4)"
      aria-invalid={query.error !== null}
      bind:value={text}
    />
    {#each Object.entries(EXAMPLES) as [name, example] (name)}
      <button type="button" class="quiet" aria-pressed={text === example} onclick={() => (text = example)}>
        {name}
      </button>
    {/each}
  </form>

  <div class="answer" tabindex="-1" bind:this={answer}>
    <Answer {query}>
      {#if walk?.kind === 'walk'}
        {#key walk}<Stage {walk} />{/key}
      {:else if walk}
        {@const { latex, shorter } = walk}
        <Notice>
          <Tex tex={`${latex}=\\frac{\\pi}{4}`} /> exactly, so α is 1 and the iteration has nothing to correct.
          {#snippet actions()}
            {#if shorter}<button onclick={() => (text = shorter)}>Leave out the last term</button>{/if}
          {/snippet}
        </Notice>
      {:else if query.busy}
        <p class="card empty">Computing the steps…</p>
      {/if}
    </Answer>
  </div>
</View>

<style>
  form {
    padding-block: 8px;
  }

  input {
    flex: 1 1 14em;
    min-width: 0;
  }

  .answer {
    outline: none;
  }
</style>
