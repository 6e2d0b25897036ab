<!-- @component The Digits view: a run's digits, anyone's file with its verdict, or far hex digits. -->
<script lang="ts">
  import { formatCount } from '../../../core/text';
  import { MOST_PASTED_CHARACTERS } from '../../../electron/contract/constants';
  import View from '../../components/View.svelte';
  import { call } from '../../lib/api.svelte';
  import { type DigitSource, navigation, openInDigits } from '../../lib/navigation.svelte';
  import { attempt } from '../../lib/toasts.svelte';
  import ExtensionCard from '../../runs/ExtensionCard.svelte';
  import DropHere from './DropHere.svelte';
  import FarDigits from './FarDigits.svelte';
  import { keptRuns, sourceOf } from './kept-runs';
  import OpenedFile from './OpenedFile.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import RunDigits from './RunDigits.svelte';
  import RunPicker from './RunPicker.svelte';

  /** Until the user opens something, the view shows the latest run. */
  let latest = $state.raw<DigitSource | null>(null);
  let latestEntryId: string | undefined;
  $effect(() => {
    const newest = keptRuns().at(0);
    if (navigation.view !== 'Digits' || navigation.digitSource || newest?.entry.id === latestEntryId) return;
    const id = (latestEntryId = newest?.entry.id);
    latest = null;
    if (newest)
      void attempt(sourceOf(newest.entry.id, newest.runs[0])).then((opened) => {
        if (id === latestEntryId) latest = opened ?? null;
      });
  });

  const source = $derived(navigation.digitSource ?? latest);
  let pasting = $state(false);
  let isFarShown = $state(false);

  async function open(): Promise<void> {
    const file = await attempt(call('chooseDigitFile', undefined));
    if (file) openInDigits({ kind: 'file', file });
  }

  async function saved(text: string): Promise<void> {
    if (text.length > MOST_PASTED_CHARACTERS)
      throw new Error(
        `At most ${formatCount(MOST_PASTED_CHARACTERS)} characters can be pasted. Open a file instead.`,
      );
    openInDigits({ kind: 'file', file: await call('pasteDigits', { text }) });
  }

  const check = (text: string): void => void attempt(saved(text));

  /** A paste outside any field is checked at once. */
  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    const text = clipboardData?.getData('text/plain') ?? '';
    const isInField = target instanceof Element && target.closest('input, textarea, dialog') !== null;
    if (navigation.view === 'Digits' && !isInField && /\d/.test(text)) check(text);
  }
</script>

<svelte:document {onpaste} />

<View title="Digits" lead="Search a run’s digits, or check anyone’s file against π.">
  {#snippet actions()}
    <RunPicker />
    <button aria-expanded={isFarShown} onclick={() => (isFarShown = !isFarShown)}>Far hex digits…</button>
    <button onclick={() => (pasting = true)}>Paste digits…</button>
    <button class:primary={source === null && !isFarShown} onclick={open}>Open file…</button>
  {/snippet}
  <FarDigits shown={isFarShown} />
  <ExtensionCard />
  {#key source}
    {#if source?.kind === 'file'}
      <OpenedFile file={source.file} />
    {:else if source}
      <RunDigits run={source} />
    {:else}
      <DropHere />
    {/if}
  {/key}
</View>
{#if pasting}<PasteDialog oncheck={check} onclose={() => (pasting = false)} />{/if}
