<!-- @component A run's digits as they are proven, in rows that follow the last proven one. The rest is dimmed. -->
<script lang="ts">
  import { formatCount, type Preview } from '../../../electron/contract/core';

  interface Props {
    lane: string;
    preview: Preview | null;
    /** Of the run. */
    decimals: number;
    /** Shown while there is no preview. */
    placeholder: string;
  }

  const { lane, preview, decimals, placeholder }: Props = $props();

  const GROUP = 10;
  /** In pixels, as the styles below have them. */
  const [ROW_HEIGHT, LETTER, GAP] = [16, 6.7, 5];

  let box = $state<HTMLElement>();
  let width = $state(0);

  const margin = $derived(Math.max(5, formatCount(decimals).length));
  const across = $derived(
    GROUP * Math.max(1, Math.floor((width - (margin + 2) * LETTER) / (GROUP * LETTER + GAP))),
  );
  /** Each digit keeps its column from one preview to the next, so a row that starts before the stretch is left out. */
  const rows = $derived.by(() => {
    if (!preview) return [];
    const { from, digits, proven } = preview;
    const first = Math.ceil((from - 1) / across) * across + 1;
    return positions(first, from + digits.length, across).map((start) => ({
      start,
      groups: positions(start, Math.min(start + across, from + digits.length), GROUP).map((position) => {
        const group = digits.slice(position - from, position - from + GROUP);
        const split = Math.max(0, proven - position + 1);
        return { proven: group.slice(0, split), unproven: group.slice(split) };
      }),
    }));
  });
  /** The last proven digit is in the middle row. Once π's opening digits are all proven, they show from the top. */
  const topRow = $derived.by(() => {
    if (!preview || (preview.from === 1 && preview.proven >= preview.digits.length)) return 0;
    return rows.findLastIndex(({ start }) => start <= preview.proven) - 1;
  });

  function positions(first: number, end: number, step: number): number[] {
    return Array.from({ length: Math.max(0, Math.ceil((end - first) / step)) }, (_, i) => first + i * step);
  }

  $effect(() => {
    if (box) box.scrollTop = topRow * ROW_HEIGHT;
  });
</script>

{#if preview}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="digits"
    role="group"
    tabindex="0"
    aria-label="Digits of {lane}, proven up to position {formatCount(preview.proven)}"
    title="The run’s own digits. The dimmed ones are not proven yet."
    data-testid="digits"
    bind:this={box}
    bind:clientWidth={width}
  >
    {#each rows as { start, groups }, row (row)}
      <p data-start={start}>
        <span class="position" style:width="{margin}ch">{start > 1 ? formatCount(start) : ''}</span>
        <span class="whole">{start === 1 && preview.proven > 0 ? '3.' : ''}</span>
        {#each groups as { proven, unproven }, index (index)}
          <span class="group"><b>{proven}</b><i aria-hidden="true">{unproven}</i></span>
        {/each}
      </p>
    {/each}
  </div>
{:else}
  <p class="digits waiting muted">{placeholder}</p>
{/if}

<style>
  .digits {
    flex: none;
    height: 48px;
    overflow: hidden scroll;
    border-radius: 4px;
    background: var(--page);
    font-size: 11px;
    line-height: 16px;
    overflow-anchor: none;
  }

  .digits::-webkit-scrollbar {
    width: 10px;
  }

  .digits::-webkit-scrollbar-thumb {
    min-height: 18px;
  }

  .waiting {
    display: grid;
    place-content: center;
    overflow: hidden;
  }

  div p {
    display: flex;
    font-family: var(--mono);
  }

  span {
    flex: none;
  }

  .position {
    box-sizing: content-box;
    padding-left: 4px;
    color: var(--muted);
    text-align: right;
    user-select: none;
  }

  .whole {
    width: 2ch;
  }

  .group + .group {
    margin-left: 5px;
  }

  b {
    font-weight: 600;
  }

  /* Not selectable, so that a copy holds proven digits only. */
  i {
    color: var(--faint);
    font-style: normal;
    user-select: none;
  }
</style>
