<!-- @component Hex digits of π at a far position, computed without those before. The work goes on while it is hidden. -->
<script lang="ts">
  import { DEFAULT_COUNT } from '../../../core/digits/extract/extract';
  import { describeProgress } from '../../../core/digits/extract/progress';
  import { describeRanges } from '../../../core/digits/verdict';
  import { LIMITS } from '../../../core/limits';
  import { formatCount } from '../../../core/text';
  import Field from '../../components/Field.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { Query } from '../../lib/query.svelte';
  import { copyText } from '../../lib/toasts.svelte';
  import { GROUP, multiples } from './grid-layout';
  import { indexOf } from './positions';

  const { shown }: { shown: boolean } = $props();

  const query = new Query('extractDigits');
  let positionText = $state('1,000,000');
  let countText = $state(String(DEFAULT_COUNT));
  let errors = $state.raw<{ position?: string; count?: string }>({});
  /** The digits that are on show, or on their way. */
  let subject = $state('');

  /** Returns null unless the text is a number from 1 to the limit, such as 1,000 or 2.5M. */
  function numberIn(text: string, limit: number): number | null {
    const index = indexOf(text, { offset: 0, length: limit });
    return index === null ? null : index + 1;
  }

  function extract(event: SubmitEvent): void {
    event.preventDefault();
    const position = numberIn(positionText, LIMITS.extractPosition);
    const count = numberIn(countText, LIMITS.extractCount);
    errors = {
      position: position ? undefined : `Give a position from 1 to ${formatCount(LIMITS.extractPosition)}.`,
      count: count ? undefined : `Give a count from 1 to ${formatCount(LIMITS.extractCount)}.`,
    };
    query.result = undefined;
    if (!position || !count) return;
    subject = describeRanges(16, [[position, position + count - 1]]);
    void query.run({ position, count });
  }

  const status = $derived.by(() => {
    if (query.busy) return `Extracting ${subject}.`;
    return query.result ? `${subject}, each proven by an error bound.` : '';
  });
</script>

{#if shown}
  <Panel
    title="Far hex digits"
    note="Bellard’s formula gives them without the digits before. Position 1 is the first after the point."
  >
    <form class="fields" onsubmit={extract}>
      <Field label="Position" width="12em" bind:value={positionText} error={errors.position} />
      <Field label="Count" width="6em" bind:value={countText} error={errors.count} />
      <button class="primary" disabled={query.busy}>Extract</button>
      {#if query.busy}<button type="button" onclick={() => query.cancel()}>Cancel</button>{/if}
    </form>
    {#if query.error !== null}<Notice tone="bad">{query.error}</Notice>{/if}
    <div role="status">
      {#if query.result}
        {@const digits = query.result}
        <div class="row">
          <p class="digits">
            {#each multiples(GROUP, digits.length) as start (start)}<span>
                {digits.slice(start, start + GROUP)}
              </span>{/each}
          </p>
          <button onclick={() => copyText(digits, 'the hex digits')}>Copy digits</button>
        </div>
      {/if}
      <p class="muted">{status}</p>
    </div>
    {#if query.busy}
      <progress aria-label="Extracting" value={query.progress?.fraction ?? 0}></progress>
      <p class="muted small">{(query.progress && describeProgress(query.progress)) ?? 'Starting…'}</p>
    {/if}
  </Panel>
{/if}

<style>
  .row {
    margin-block: 6px 4px;
  }

  .digits {
    font-family: var(--mono);
    font-size: 18px;
  }

  span {
    display: inline-block;
    margin-right: 0.5ch;
  }
</style>
