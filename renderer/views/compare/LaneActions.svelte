<script lang="ts">
  import type { Entry, Run } from '../../../electron/contract/entry';
  import { isPaused, isUnfinished } from '../../../electron/contract/run-state';
  import { call } from '../../lib/api.svelte';
  import { openInDigits } from '../../lib/navigation.svelte';
  import { attempt } from '../../lib/toasts.svelte';
  import { control } from '../../runs/actions';
  import { cancel } from '../../runs/cancelling';
  import SaveDialog from '../../runs/SaveDialog.svelte';

  const { entry, run }: { entry: Entry; run: Run } = $props();
  const key = $derived({ entryId: entry.id, runId: run.id });
  let saving = $state<'digits' | 'log' | null>(null);

  async function viewDigits(): Promise<void> {
    const verified = run.result?.verdict === 'verified';
    const files = await attempt(call('openRunDigits', key));
    if (files) openInDigits({ kind: 'run', title: run.lane.name, verified, ...files });
  }
</script>

{#if isUnfinished(run)}
  <button class="quiet" onclick={() => control(isPaused(run) ? 'resume' : 'pause', entry.id, run.id)}>
    {isPaused(run) ? 'Resume' : 'Pause'}
  </button>
  <button class="quiet" onclick={() => cancel(entry.id, run)}>Cancel</button>
{:else if run.status !== 'done'}
  <button class="quiet" onclick={() => control('resume', entry.id, run.id)}>Retry</button>
{:else if run.kept}
  {#if run.kept.place === 'disk'}<button class="quiet" onclick={viewDigits}>View digits</button>{/if}
  <button class="quiet" onclick={() => (saving = 'digits')}>Save digits</button>
{:else}
  <span class="muted small">Digits no longer kept</span>
{/if}
{#if run.result}
  <button class="quiet" onclick={() => (saving = 'log')}>Save log</button>
{/if}

{#if saving}<SaveDialog
    what={saving}
    runs={[{ key, round: run.round }]}
    onclose={() => (saving = null)}
  />{/if}

<style>
  span {
    padding-inline: 8px;
  }
</style>
