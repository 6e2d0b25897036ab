<!-- @component Anyone's file: shown as soon as it is read, and judged when π has been computed that far. -->
<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import type { FileGrant } from '../../../electron/contract';
  import { messageOf } from '../../../core/errors';
  import { formatCount } from '../../../core/text';
  import type { OpenedDigits, OpenProgress, Part, Strip } from '../../../electron/contract/digits';
  import {
    describeVerdict,
    digitCount,
    type FileVerdict,
    hasValuesToList,
  } from '../../../core/digits/verdict';
  import type { ExplainedLines } from '../../../core/explanation';
  import ExplainedText from '../../components/ExplainedText.svelte';
  import Notice from '../../components/Notice.svelte';
  import { call } from '../../lib/api.svelte';
  import { attempt } from '../../lib/toasts.svelte';
  import Difference from './Difference.svelte';
  import Explorer from './Explorer.svelte';
  import { positionsOf } from './positions';
  import SliceForm from './SliceForm.svelte';
  import SourceCard from './SourceCard.svelte';
  import Values from './Values.svelte';

  /** How the core's refusal asks for the position of a slice. */
  const ASKS_POSITION = ' (--at)';
  const LEAST_GRID_DIGITS = 100;

  const props: { file: FileGrant } = $props();
  const file = untrack(() => props.file);

  /** The longest part, which is shown while the check runs. */
  let early = $state.raw<Strip | null>(null);
  let verdict = $state.raw<FileVerdict | null>(null);
  let parts = $state.raw<readonly Part[]>([]);
  let explanation = $state.raw<readonly ExplainedLines[]>([]);
  let selection = $state.raw({ lines: '', column: '' });
  let isExplained = $state(false);
  let shown = $state(0);
  let error = $state<string | null>(null);
  let fraction = $state(0);
  let busy = $state(true);
  let explorer = $state<ReturnType<typeof Explorer>>();
  let controller = new AbortController();
  let at: number | undefined;

  const strip = $derived(parts.at(shown)?.strip ?? early);
  /** In a program or a log, the list of values says all that the grid would. */
  const isOnlyValues = $derived(
    verdict !== null && hasValuesToList(verdict) && verdict.digits < LEAST_GRID_DIGITS,
  );
  const stripKey = $derived(strip && `${strip.id} ${strip.offset}`);

  function onProgress(progress: OpenProgress): void {
    early ??= progress.strip;
    fraction = progress.fraction;
  }

  /** Shows the part with the first wrong digit, or else the one that was shown during the check. */
  function showResult(opened: OpenedDigits): void {
    ({ verdict, parts, explanation, refusal: error } = opened);
    const firstWrong = verdict?.firstWrong ?? null;
    const isFirst = (part: Part): boolean =>
      firstWrong === null ? part.strip.id === early?.id : part.firstWrong === firstWrong;
    shown = Math.max(0, parts.findIndex(isFirst));
    isExplained ||= error !== null || isOnlyValues;
  }

  async function check(position = at): Promise<void> {
    controller.abort();
    controller = new AbortController();
    const own = controller;
    [early, verdict, parts, error, fraction, busy, at] = [null, null, [], null, 0, true, position];
    try {
      showResult(
        await call('openDigits', { id: file.id, at, ...selection }, { signal: own.signal, onProgress }),
      );
    } catch (failure) {
      if (!own.signal.aborted) error = messageOf(failure);
    }
    if (own === controller) busy = false;
  }

  function select(chosen: typeof selection): void {
    selection = chosen;
    void check();
  }

  void check();
  onDestroy(() => controller.abort());

  /** Goes on through the other parts, and round at either end. */
  async function step(backwards: boolean): Promise<void> {
    if (await explorer?.stepToFault(backwards, false)) return;
    do shown = (shown + (backwards ? parts.length - 1 : 1)) % parts.length;
    while (!parts[shown].faults);
    await tick();
    await explorer?.stepToFault(backwards, true);
  }

  /** Steps wait for each other, so that three quick presses move three digits. */
  let steps: Promise<unknown> = Promise.resolve();
  const queueStep = (backwards: boolean): void => void (steps = steps.then(() => attempt(step(backwards))));

  const [summary, ...notes] = $derived.by(() => {
    if (verdict) return describeVerdict(verdict);
    if (!strip) return [''];
    const count = digitCount(strip.base, strip.length);
    return [`${count}: ${busy ? 'computing π to compare them with.' : 'no verdict.'}`];
  });
  const badge = $derived.by(() => {
    if (busy) return { label: strip ? 'Checking…' : 'Reading…' };
    if (!verdict) return { label: 'Not checked', tone: 'warn' } as const;
    return verdict.firstWrong === null
      ? ({ label: 'Right', tone: 'good' } as const)
      : ({ label: 'Wrong', tone: 'bad' } as const);
  });
  /** What an extension starts from: the longest part that starts at position 1. */
  const seed = $derived(
    parts
      .map((part) => part.strip)
      .sort((a, b) => a.offset - b.offset || b.length - a.length)
      .at(0) ?? early,
  );

  /** The number of digits that were dropped at the first fault. */
  const dropped = $derived.by(() => {
    const worst = parts.find(({ firstWrong }) => firstWrong === verdict?.firstWrong);
    const slip = worst?.slips.find(({ index }) => worst.strip.offset + index + 1 === worst.firstWrong);
    return Math.max(0, -(slip?.shift ?? 0));
  });
  /** A seed is read without a selection, so only a whole file can be extended. */
  const isWholeFile = $derived(selection.lines === '' && selection.column === '');
  const faultCount = $derived(parts.reduce((sum, part) => sum + part.faultCount, 0));

  /** The core names the command's options, which are fields here. */
  const inWindowWords = (message: string): string =>
    message
      .replace(`"${file.name}": `, '')
      .replace(ASKS_POSITION, '')
      .replace('with --lines', 'with Lines')
      .replace('give --lines', 'set Lines to')
      .replace('give --column', 'set Column to');

  const nameOf = ({ strip, line, firstWrong }: Part): string =>
    `Line ${formatCount(line)}: ${positionsOf({ start: 0, end: strip.length }, strip)}${firstWrong === null ? '' : ', wrong'}`;
</script>

<SourceCard title={file.name} {badge} {summary} seed={seed && isWholeFile ? { file, strip: seed } : null}>
  {#snippet actions()}
    {#if parts.length > 1 && !isOnlyValues}
      <select aria-label="Part of the file" bind:value={shown}>
        {#each parts as part, i (i)}<option value={i}>{nameOf(part)}</option>{/each}
      </select>
    {/if}
    {#if !verdict}
      <button onclick={() => (busy ? controller.abort() : check())}>{busy ? 'Cancel' : 'Try again'}</button>
    {:else if faultCount > 0 && !isOnlyValues}
      {#if faultCount > 1}<button onclick={() => queueStep(true)}>Previous fault</button>{/if}
      <button onclick={() => queueStep(false)}>
        {faultCount > 1 ? 'Next fault' : 'Show the fault'}
      </button>
    {/if}
  {/snippet}
  {#if notes.length > 0 || verdict?.difference}
    <div class="row">
      {#if verdict?.difference && !isOnlyValues}<Difference {...verdict.difference} {dropped} />{/if}
      <p class="muted small">{notes.join(' ')}</p>
    </div>
  {/if}
  {#if verdict && hasValuesToList(verdict)}<Values values={verdict.values} />{/if}
  {#if busy}<progress aria-label="Checking" value={fraction}></progress>{/if}
</SourceCard>
{#if error !== null}<Notice tone="bad">{inWindowWords(error)}</Notice>{/if}
{#if error?.includes(ASKS_POSITION)}<SliceForm onsubmit={check} />{/if}
{#if explanation.length > 0 || selection.lines || selection.column}
  <details bind:open={isExplained}>
    <summary>How each line was read</summary>
    {#if isExplained}
      <div class="card"><ExplainedText {explanation} {selection} onselect={select} /></div>
    {/if}
  </details>
{/if}
{#if strip && !isOnlyValues}
  {@const part = parts.at(shown)}
  {#key stripKey}<Explorer bind:this={explorer} {strip} faults={part?.faults} slips={part?.slips} />{/key}
{/if}

<style>
  summary {
    cursor: pointer;
  }

  .card {
    margin-top: 8px;
  }

  progress {
    position: absolute;
    inset: auto 0 0;
    height: 3px;
  }

  .row {
    gap: 4px 28px;
  }

  p {
    flex: 1 1 240px;
    overflow-wrap: anywhere;
  }
</style>
