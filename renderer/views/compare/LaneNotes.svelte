<!-- @component What a card says beyond its one run: which round that is, and that a formula is false. -->
<script lang="ts">
  import type { Entry, Lane } from '../../../electron/contract/entry';
  import { roundsOf, shownRun } from '../../../electron/contract/run-state';
  import { laneFacts } from '../../runs/lane-facts.svelte';

  const { lane, entry }: { lane: Lane; entry: Entry | null } = $props();

  const facts = $derived(laneFacts(lane));
  const rounds = $derived(entry ? roundsOf(entry, lane) : []);
  const done = $derived(rounds.filter(({ status }) => status === 'done').length);
</script>

{#if facts?.caveat}<p class="small warn">{facts.caveat}</p>{/if}
{#if facts?.endsAfter}
  <p class="small warn">Formula (17) ends after {facts.endsAfter} terms for this k, so only those are run.</p>
{/if}
{#if entry && rounds.length > 1}
  <p class="small muted">
    Round {shownRun(entry, lane)?.round} is on show; {done} of {rounds.length} are done.
  </p>
{/if}

<style>
  .warn {
    color: var(--warn);
  }
</style>
