<!-- @component Undo and Redo of changes to the lanes, with their keys. -->
<script lang="ts">
  import { navigation } from '../../lib/navigation.svelte';
  import { settings } from '../../lib/settings.svelte';
  import { stepLanes } from '../../runs/lane-changes.svelte';

  const DIRECTIONS = [
    ['undo', 'Undo'],
    ['redo', 'Redo'],
  ] as const;

  function onkeydown(event: KeyboardEvent): void {
    if (navigation.view !== 'Compare' || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    // A text field has an undo of its own.
    if (event.key.toLowerCase() !== 'z' || document.querySelector('dialog[open], :focus:read-write')) return;
    event.preventDefault();
    stepLanes(event.shiftKey ? 'redo' : 'undo');
  }
</script>

<svelte:window {onkeydown} />

{#each DIRECTIONS as [direction, label] (direction)}
  {@const step = settings.laneSteps[direction].at(-1)}
  <button
    class="quiet"
    disabled={!step}
    title={step && `${label} ${step.action}`}
    onclick={() => stepLanes(direction)}
  >
    {label}
  </button>
{/each}
