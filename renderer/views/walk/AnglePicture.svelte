<!--
@component The angle beside π/4 in the unit circle, and a lens on the point (1, 1), where the ray of π/4 meets the
tangent line. A ray meets that line at the height of its tangent, so the gap in the lens is the residual.
-->
<script lang="ts">
  import { untrack } from 'svelte';
  import { cubicInOut } from 'svelte/easing';
  import { prefersReducedMotion, Tween } from 'svelte/motion';
  import type { Iterate, Walk } from '../../../electron/contract/walk';
  import { isNegative, orderOf, rough, superscript } from './quantities';
  import type { Slide } from './slides';

  const { walk, slide }: { walk: Walk; slide: Slide } = $props();
  const id = $props.id();

  const ORIGIN = { x: 14, y: 318 };
  const UNIT = 200;
  const CORNER = { x: ORIGIN.x + UNIT, y: ORIGIN.y - UNIT };
  const LENS = { x: 436, y: 166, radius: 156 };
  /** The lens is set so that the gap is at most this long. */
  const WIDEST_GAP = 112;
  /** Of a longer change of magnification, only so many powers of ten are played: before them nothing moves. */
  const PLAYED_ORDERS = 2.5;

  const [before, after] = $derived([walk.iterates[slide.from], walk.iterates[slide.reached]]);
  /** The magnification is 1, 2 or 5 times a power of ten. */
  const lens = $derived.by(() => {
    const most = Math.log10(WIDEST_GAP / UNIT) - orderOf(before.residual);
    const power = Math.floor(most);
    const factor = [5, 2].find((each) => Math.log10(each) <= most - power) ?? 1;
    const name =
      power < 5
        ? Number(`${factor}e${power}`).toLocaleString('en')
        : `${factor > 1 ? `${factor} × ` : ''}10${superscript(power)}`;
    return { order: power + Math.log10(factor), name };
  });
  const order = new Tween(0, { easing: cubicInOut });
  const settled = $derived(order.current === lens.order);

  $effect.pre(() => {
    const target = lens.order;
    untrack(() => {
      const start = Math.max(target - PLAYED_ORDERS, Math.min(target + PLAYED_ORDERS, order.current));
      void order.set(start, { duration: 0 });
      void order.set(target, { duration: prefersReducedMotion.current ? 0 : 900 });
    });
  });

  /** How far below the lens's centre the iterate's ray meets the tangent line. */
  const drop = ({ residual }: Iterate): number =>
    (isNegative(residual) ? -1 : 1) * UNIT * 10 ** (orderOf(residual) + order.current);

  function lensRay(height: number, slope: number): string {
    const rise = LENS.radius * slope;
    return `M${-LENS.radius} ${height + rise}L${LENS.radius} ${height - rise}`;
  }

  function ray(slope: number): string {
    const run = Math.min(UNIT * 1.17, (ORIGIN.y - 26) / slope);
    return `M${ORIGIN.x} ${ORIGIN.y}l${run} ${-run * slope}`;
  }

  function wedge(slope: number, radius: number): string {
    const run = radius / Math.hypot(1, slope);
    return `M${ORIGIN.x} ${ORIGIN.y}h${radius}A${radius} ${radius} 0 0 0 ${ORIGIN.x + run} ${ORIGIN.y - run * slope}Z`;
  }

  const nameOf = (index: number): string => (index === 0 ? 'C' : `after step ${index}`);
  const gap = $derived(drop(before));
  /** 1 if the angle's ray is below that of π/4. */
  const side = $derived(Math.sign(gap));
  const corrected = $derived(slide.kind === 'correct');
  const spot = $derived(Math.max(4, Math.min(60, LENS.radius / 10 ** order.current)));
  const description = $derived(
    `The angle ${nameOf(slide.reached)} is too ${isNegative(after.residual) ? 'large' : 'small'}: its residual is ` +
      `${rough(after.residual)}. The lens magnifies ${lens.name} times.`,
  );
</script>

<svg viewBox="0 0 600 356" role="img" aria-label={description}>
  <path class="wedge" d={wedge(Number(after.tangent), 64)} />
  <path class="axis" d="M{ORIGIN.x} 26V{ORIGIN.y}H{CORNER.x + 30}" />
  <path class="axis" d="M{CORNER.x} {ORIGIN.y}A{UNIT} {UNIT} 0 0 0 {ORIGIN.x} {CORNER.y}" />
  <path class="axis" d="M{CORNER.x} {ORIGIN.y}V26" />
  <text class="muted" x={CORNER.x} y={ORIGIN.y + 18} text-anchor="middle">1</text>
  <text class="muted" x={CORNER.x} y="18" text-anchor="middle">tangent</text>
  <path class="angle" d={ray(Number(after.tangent))} />
  <path class="target" d={ray(1)} />
  <text class="angle" x={ORIGIN.x + 72} y={ORIGIN.y - 14}>{nameOf(slide.reached)}</text>
  <text x={ORIGIN.x + 70} y={ORIGIN.y - 90} text-anchor="end">π/4</text>

  <circle class="axis" cx={CORNER.x} cy={CORNER.y} r={spot} />
  <path class="leader" d="M{CORNER.x} {CORNER.y - spot}L{LENS.x - 82} {LENS.y - 133}" />
  <path class="leader" d="M{CORNER.x} {CORNER.y + spot}L{LENS.x - 128} {LENS.y + 89}" />

  <g transform="translate({LENS.x} {LENS.y})">
    <clipPath {id}><circle r={LENS.radius} /></clipPath>
    <circle class="glass" r={LENS.radius} />
    <g clip-path="url(#{id})">
      <path class="axis" d="M0 {-LENS.radius}V{LENS.radius}" />
      <path class="angle" class:past={corrected} d={lensRay(gap, Number(before.tangent))} />
      {#if corrected}
        {#key slide.from}
          <g class="arriving" style:--from="{gap - drop(after)}px">
            <path class="angle" d={lensRay(drop(after), Number(after.tangent))} />
          </g>
        {/key}
      {/if}
      <path class="target" d={lensRay(0, 1)} />
      {#if slide.kind !== 'angle'}
        <path class="gap" d="M0 {gap}V{corrected ? drop(after) + 6 * side : 0}" />
        {#if corrected}<path class="head" d="M0 {drop(after)}l-7 {14 * side}h14Z" />{/if}
        <circle class="point" cy={gap} r="4.5" />
        {#if !corrected}<circle class="one" r="4.5" />{/if}
      {/if}
    </g>
    {#if settled}
      <g class="labels">
        <text x={side * 88} y={-side * 108 + 5} text-anchor={side > 0 ? 'end' : 'start'}>π/4</text>
        <text class="angle" x={side * 12} y={gap + side * 14 + 5} text-anchor={side > 0 ? 'start' : 'end'}>
          {slide.kind === 'alpha' ? 'α = tan C' : nameOf(slide.from)}
        </text>
        {#if slide.kind === 'alpha' || slide.kind === 'measure'}
          <text x={-side * 12} y={-side * 10 + 5} text-anchor={side > 0 ? 'end' : 'start'}>1</text>
        {:else if corrected}
          <text
            class="angle"
            x={-side * 14}
            y={drop(after) - side * 12 + 5}
            text-anchor={side > 0 ? 'end' : 'start'}
          >
            {nameOf(slide.reached)}
          </text>
        {/if}
        {#if slide.kind === 'measure'}
          <text class="gap" x={-side * 8} y={gap * 0.62 + 5} text-anchor={side > 0 ? 'end' : 'start'}>
            r<tspan dy="4" font-size="11">{slide.from + 1}</tspan>
          </text>
        {/if}
      </g>
    {/if}
    <circle class="rim" r={LENS.radius} />
    <text class="power" y={LENS.radius + 26} text-anchor="middle">
      {lens.order > 0 ? `magnified ${lens.name} times` : `at a scale of ${lens.name}`}
    </text>
  </g>
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    font-size: 15px;
  }

  path,
  circle {
    fill: none;
  }

  text {
    fill: var(--text);
    stroke: var(--surface);
    stroke-width: 4;
    paint-order: stroke;
  }

  text.muted {
    fill: var(--muted);
    font-size: 13px;
  }

  .labels text {
    stroke: var(--page);
  }

  .axis,
  .rim {
    stroke: var(--line-strong);
  }

  .rim {
    stroke-width: 2.5;
  }

  .leader {
    stroke: var(--line-strong);
    stroke-dasharray: 2 4;
  }

  .glass {
    fill: var(--page);
  }

  .wedge {
    fill: var(--accent-soft);
  }

  .target {
    stroke: var(--text);
    stroke-width: 1.5;
    stroke-dasharray: 7 5;
  }

  path.angle {
    stroke: var(--series-0);
    stroke-width: 3;
  }

  .past {
    opacity: 0.35;
  }

  text.angle {
    fill: var(--accent);
    font-weight: 600;
  }

  path.gap {
    stroke: var(--series-5);
    stroke-width: 4;
  }

  text.gap,
  .head {
    fill: var(--series-5);
    font-weight: 600;
  }

  .point {
    fill: var(--series-0);
  }

  .one {
    fill: var(--text);
  }

  .power {
    font-weight: 600;
  }

  @media (prefers-reduced-motion: no-preference) {
    .arriving {
      animation: arrive 700ms ease-in-out;
    }
  }

  @keyframes arrive {
    from {
      transform: translateY(var(--from));
    }
  }
</style>
