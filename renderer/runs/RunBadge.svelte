<script lang="ts">
  import type { Run } from '../../electron/contract/entry';
  import { laneFacts } from './lane-facts.svelte';

  const { run }: { run: Run | undefined } = $props();

  const BADGES = {
    ready: ['Ready', ''],
    queued: ['Waiting', ''],
    running: ['Running', 'busy'],
    paused: ['Paused', 'warn'],
    cancelled: ['Cancelled', ''],
    failed: ['Failed', 'bad'],
    verified: ['Verified', 'good'],
    unverified: ['Unverified', 'warn'],
  } as const;

  const [label, tone] = $derived(
    BADGES[run?.status === 'done' ? (run.result?.verdict ?? 'unverified') : (run?.status ?? 'ready')],
  );
  /** Unless its formula is known to be true, the badge must not seem to vouch for it. */
  const digitsOnly = $derived(
    label === 'Verified' && run?.lane.formula && laneFacts(run.lane)?.caveat !== null,
  );
</script>

<span class="badge {tone}">{digitsOnly ? 'Digits verified' : label}</span>
