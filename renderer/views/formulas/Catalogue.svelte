<script lang="ts">
  import Answer from '../../components/Answer.svelte';
  import Panel from '../../components/Panel.svelte';
  import { Query } from '../../lib/query.svelte';
  import FormulaRow from './FormulaRow.svelte';
  import RowList from './RowList.svelte';

  const catalogue = new Query('formulaCatalogue');
  void catalogue.run();
  const items = $derived(catalogue.result ?? []);
</script>

<Panel title="The paper’s formulas" note="With Lehmer’s measure (5). Smaller is better.">
  <Answer query={catalogue}>
    <RowList label="Formulas of the paper" {items} rowHeight={28} rows={items.length}>
      {#snippet row({ name, formula, lehmer })}
        <FormulaRow {formula} {name} {lehmer}><span class="clipped" title={name}>{name}</span></FormulaRow>
      {/snippet}
    </RowList>
  </Answer>
</Panel>
