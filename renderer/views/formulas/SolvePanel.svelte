<script lang="ts">
  import Answer from '../../components/Answer.svelte';
  import Field from '../../components/Field.svelte';
  import Notice from '../../components/Notice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { liveQuery } from '../../lib/live-query.svelte';
  import { settings } from '../../lib/settings.svelte';
  import FoundList from './FoundList.svelte';

  const text = $derived(settings.formulas.solve);
  const query = liveQuery('solveFormula', () => (text.trim() === '' ? null : { text }));
</script>

<Panel title="Solve" note="Finds the coefficients a in π/4 = Σ a·arctan(1/b), or proves that there are none.">
  <Field
    label="Cotangents b"
    bind:value={settings.formulas.solve}
    hint="Whole numbers, or fractions such as 79/3, with spaces or commas between them."
    spellcheck="false"
    width="100%"
  />
  <Answer {query}>
    {#if query.result}
      {@const { formulas, summary, exhaustive } = query.result}
      <FoundList {formulas} />
      <Notice tone={formulas.length > 0 && exhaustive ? 'info' : 'warn'}>{summary}</Notice>
    {/if}
  </Answer>
</Panel>
