<!-- @component A lane's terms, with α and Lehmer's measure, in two lines. -->
<script lang="ts">
  import type { LaneTerms } from '../../../electron/contract/entry';
  import type { Description } from '../../../electron/contract/runs';
  import { MEANINGS } from './meanings';

  interface Props {
    method: LaneTerms['method'];
    description: Description | null | undefined;
  }

  const { method, description }: Props = $props();

  let width = $state(0);
  /** A fraction that is cut short reads as another number, so it shows only where its whole line fits. */
  const fits = (fraction: string): boolean =>
    (fraction.length + ' ≈ 1 + 9.37×10⁻⁵'.length + 4) * WIDEST_LETTER < width;

  /** In pixels. */
  const WIDEST_LETTER = 7.7;
  const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
  const typeset = (text: string): string =>
    text
      .replace(/(?<=\d)e(-?)(\d+)/g, (_, sign: string, power: string) => {
        return `×10${sign && '⁻'}${power.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
      })
      .replaceAll('-', '−');

  /** A short fraction in the form of the long ones, so that lanes compare at a glance. */
  function nearOne(fraction: string): string {
    const [top, bottom = 1n] = fraction.split('/').map(BigInt);
    const excess = Number(top - bottom) / Number(bottom);
    return `1 ${excess < 0 ? '-' : '+'} ${Math.abs(excess).toExponential(2).replace('e+0', '')}`;
  }
</script>

<div class="small" bind:clientWidth={width}>
  {#if method === 'chudnovsky'}
    <p class="clipped">Chudnovsky’s series for 1/π</p>
    <p class="clipped muted">The baseline that record computations use</p>
  {:else if description}
    {@const { text, alpha, lehmer } = description}
    <p class="facts">
      <span class="clipped" title={typeset(text)}>
        {#if method === 'machin'}π/4{:else}<abbr title={MEANINGS.c}>C</abbr>{/if} = {typeset(text)}
      </span>
      <span class="muted"><abbr title={MEANINGS.Lehmer}>Lehmer</abbr> {lehmer?.toFixed(3) ?? '∞'}</span>
    </p>
    {#if method === 'machin'}
      <p class="clipped muted">A baseline, summed directly</p>
    {:else}
      <p class="clipped muted" title={typeset(alpha)}>
        <abbr title={MEANINGS.α}>α</abbr>
        {#if alpha.includes('/')}
          {fits(alpha) ? `= ${alpha}` : ''} ≈ {typeset(nearOne(alpha))}
        {:else}
          {alpha === '1' ? '=' : '≈'} {typeset(alpha.replace('≈ ', ''))}
        {/if}
      </p>
    {/if}
  {/if}
</div>

<style>
  div {
    height: 36px;
    line-height: 18px;
  }

  .facts {
    display: flex;
    gap: 12px;
    justify-content: space-between;
    white-space: nowrap;
  }
</style>
