<!-- @component Asks where in π a file starts that does not say so itself. -->
<script lang="ts">
  import { LIMITS } from '../../../core/limits';
  import { formatCount } from '../../../core/text';
  import Field from '../../components/Field.svelte';
  import { indexOf } from './positions';

  const { onsubmit }: { onsubmit: (position: number) => void } = $props();

  let text = $state('');
  let error = $state<string | null>(null);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const index = indexOf(text, { offset: 0, length: LIMITS.extractPosition });
    if (index === null) error = `Give a position from 1 to ${formatCount(LIMITS.extractPosition)}.`;
    else onsubmit(index + 1);
  }
</script>

<form class="card fields" onsubmit={submit}>
  <Field label="Position of its first digit" width="12em" bind:value={text} {error} />
  <button>Check from there</button>
</form>
