<!-- @component Names, annotates or removes one of My formulas. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { KeptFormula } from '../../../electron/contract/my-formulas';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import { compact } from './compact';
  import { useHunt } from './hunt.svelte';

  const { entry, onclose }: { entry: KeptFormula; onclose: () => void } = $props();
  const { kept } = useHunt();
  const draft = $state(untrack(() => ({ ...entry, remove: false })));

  function submit(): void {
    const { formula, name, note, remove } = draft;
    void (remove ? kept.remove(formula) : kept.annotate(formula, name.trim(), note.trim()));
  }
</script>

<Dialog title="Edit a kept formula" action={draft.remove ? 'Remove' : 'Save'} onsubmit={submit} {onclose}>
  <p class="muted formula">{compact(draft.formula)}</p>
  <Field label="Name" bind:value={draft.name} disabled={draft.remove} width="100%" />
  <label>
    <span class="label">Note</span>
    <textarea rows="4" bind:value={draft.note} disabled={draft.remove}></textarea>
  </label>
  <label class="check">
    <input type="checkbox" bind:checked={draft.remove} /> Remove it from My formulas
  </label>
</Dialog>

<style>
  .formula {
    overflow-wrap: anywhere;
  }
</style>
