<!-- @component One strip of digits with its tools. Mount it anew for another strip. -->
<script lang="ts">
  import type { Strip } from '../../../electron/contract/digits';
  import Field from '../../components/Field.svelte';
  import { call } from '../../lib/api.svelte';
  import CopyRange from './CopyRange.svelte';
  import Counts from './Counts.svelte';
  import DigitGrid from './DigitGrid.svelte';
  import { allowedPositions, indexOf, positionOf, type Span } from './positions';
  import SearchForm from './SearchForm.svelte';
  import type { ToolProps } from './tool';

  const { strip, faults = null }: { strip: Strip; faults?: Strip | null } = $props();

  let grid: ReturnType<typeof DigitGrid>;
  let marked = $state.raw<Span | null>(null);
  let position = $state('');
  let status = $state('Position 1 is the first digit after the point. Click a digit to see its position.');
  let error = $state<{ readonly field: string; readonly message: string } | null>(null);

  function report(message: string, span: Span | null): void {
    [status, marked, error] = [message, span, null];
    if (span) grid.reveal(span.start);
  }

  function show(index: number, remark = ''): void {
    report(`Position ${positionOf(index, strip)}${remark}.`, { start: index, end: index + 1 });
  }

  /** Shows the next wrong digit after the marked one, or from the strip's end. False if there is none. */
  export async function stepToFault(backwards: boolean, fromEnd: boolean): Promise<boolean> {
    if (!faults) return false;
    const [move, end] = backwards ? [-1, faults.length - 1] : [1, 0];
    const next = marked && !fromEnd ? marked.start + move : end;
    const from = backwards ? Math.min(next, end) : next;
    const index = await call('findDigits', { id: faults.id, digits: '1', from, backwards });
    if (index !== null) show(index, ' is wrong');
    return index !== null;
  }

  function go(event: SubmitEvent): void {
    event.preventDefault();
    const index = indexOf(position, strip);
    if (index === null) error = { field: 'position', message: allowedPositions(strip) };
    else show(index);
  }

  const onrefuse = (field: string, message: string): void => void (error = { field, message });
  const noteId = $props.id();
  const fieldState: ToolProps['fieldState'] = (field) => ({
    'aria-invalid': error?.field === field,
    'aria-describedby': noteId,
  });
</script>

<section class="card stack" aria-label="Viewer">
  <div class="tools">
    <form class="fields" onsubmit={go}>
      <Field label="Go to position" width="9em" bind:value={position} {...fieldState('position')} />
      <button>Go</button>
    </form>
    <SearchForm {strip} {fieldState} onreport={report} {onrefuse} />
    <CopyRange {strip} {fieldState} onreport={report} {onrefuse} />
  </div>
  <div id={noteId} class="note">
    {#if error}<p class="bad" role="alert">{error.message}</p>{/if}
    <p role="status" class:muted={marked === null}>{error ? '' : status}</p>
  </div>
  <DigitGrid bind:this={grid} {strip} {marked} {faults} onpick={show} />
</section>
<Counts {strip} />

<style>
  section {
    gap: 6px;
    padding-top: 8px;
  }

  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 20px;
  }

  .tools :global(.fields) {
    column-gap: 6px;
  }

  .note {
    min-height: 20px;
    overflow-wrap: anywhere;
  }
</style>
