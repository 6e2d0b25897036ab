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

  /** In pixels. A narrower card has no room for α's fraction, and has Lehmer's measure in its place. */
  const [WIDE, WIDEST_LETTER] = [340, 7.7];

  let width = $state(0);
  /** A fraction that is cut short reads as another number, so it shows only where its whole line fits. */
  const fits = (fraction: string): boolean =>
    width >= WIDE && `α = ${fraction} ≈ 1 + 9.37×10⁻⁵`.length * WIDEST_LETTER < width;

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
    {#snippet measure()}
      <span class="muted"><abbr title={MEANINGS.Lehmer}>Lehmer</abbr> {lehmer?.toFixed(3) ?? '∞'}</span>
    {/snippet}
    <p class="facts">
      <span class="clipped" title={typeset(text)}>
        {#if method === 'machin'}π/4{:else}<abbr title={MEANINGS.c}>C</abbr>{/if} = {typeset(text)}
      </span>
      {#if width >= WIDE}{@render measure()}{/if}
    </p>
    <p class="facts muted">
      {#if method === 'machin'}
        <span class="clipped">A baseline, summed directly</span>
      {:else}
        <span class="clipped" title={typeset(alpha)}>
          <abbr title={MEANINGS.α}>α</abbr>
          {#if alpha.includes('/')}
            {fits(alpha) ? `= ${alpha}` : ''} ≈ {typeset(nearOne(alpha))}
          {:else}
            {alpha === '1' ? '=' : '≈'} {typeset(alpha.replace('≈ ', ''))}
          {/if}
        </span>
      {/if}
      {#if width < WIDE}{@render measure()}{/if}
    </p>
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
