<!-- @component One stop of the walk at a time, with the buttons and keys that move between them. -->
<script lang="ts">
  import type { Walk } from '../../../electron/contract/walk';
  import Tex from '../../components/Tex.svelte';
  import { navigation } from '../../lib/navigation.svelte';
  import AnglePicture from './AnglePicture.svelte';
  import { slidesOf } from './slides';
  import StepTable from './StepTable.svelte';
  import WonDigits from './WonDigits.svelte';

  const { walk }: { walk: Walk } = $props();
  const id = $props.id();

  const slides = $derived(slidesOf(walk));
  let place = $state(0);
  const slide = $derived(slides[place]);
  const last = $derived(slides.length - 1);

  function go(to: number): void {
    place = Math.max(0, Math.min(last, to));
  }

  /** A presenter's remote control sends Page Up and Page Down, which work from the text field too. */
  function press(event: KeyboardEvent): void {
    if (navigation.view !== 'Walk-through' || event.ctrlKey || event.metaKey || event.altKey) return;
    const typing = event.target instanceof HTMLInputElement;
    const moves: Readonly<Record<string, number | undefined>> = {
      PageDown: place + 1,
      PageUp: place - 1,
      ...(!typing && { ArrowRight: place + 1, ArrowLeft: place - 1, Home: 0, End: last }),
    };
    const to = moves[event.key];
    if (to === undefined) return;
    event.preventDefault();
    go(to);
  }
</script>

<svelte:window onkeydown={press} />

<section class="card" aria-labelledby={id}>
  <div class="row top">
    <h2 {id} aria-live="polite">{slide.title}</h2>
    <span class="push muted place">{place + 1} of {slides.length}</span>
    <!-- Not `disabled`, which would drop the focus at either end. -->
    <button aria-disabled={place === 0} aria-keyshortcuts="ArrowLeft" onclick={() => go(place - 1)}>
      <span aria-hidden="true">←</span> Back
    </button>
    <button
      class="primary"
      aria-disabled={place === last}
      aria-keyshortcuts="ArrowRight"
      onclick={() => go(place + 1)}
    >
      Next <span aria-hidden="true">→</span>
    </button>
  </div>
  <progress aria-label="Place in the walk" value={place} max={last}></progress>
  <div class="halves">
    <AnglePicture {walk} {slide} />
    <ol>
      {#each slide.lines as { words, latex }, index (index)}
        <li>
          <p>{words}</p>
          <div class="equation"><Tex tex={latex} /></div>
        </li>
      {/each}
    </ol>
    <div class="below"><WonDigits {walk} {slide} /></div>
    <div class="below">
      <StepTable
        {walk}
        {slide}
        ongo={(step) => go(slides.findIndex(({ kind, from }) => kind === 'measure' && from === step))}
      />
    </div>
  </div>
</section>

<style>
  /* The lettering grows with the window, for a projector. */
  section {
    container-type: inline-size;
    padding: 10px 16px 12px;
    font-size: clamp(14px, min(1.15vw, 1.75vh), 19px);
  }

  h2 {
    font-size: 1.35em;
  }

  .top {
    margin-bottom: 8px;
  }

  .place {
    margin-right: 6px;
  }

  [aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }

  .halves {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px 2em;
    margin-top: 10px;
  }

  @container (width > 800px) {
    .halves {
      grid-template-columns: minmax(0, 10fr) minmax(0, 11fr);
    }

    /* As high as the longest stop, so that what is below holds still. */
    ol {
      min-height: 24.5em;
    }
  }

  ol {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    gap: 0.8em;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  /* A fraction cannot be broken, so in a narrow window it is set smaller. */
  .equation {
    padding: 0.2em 0 0 0.8em;
    font-size: min(1.1em, 3.2cqw);
  }

  .below {
    padding-top: 6px;
    border-top: 1px solid var(--line);
  }
</style>
