<script lang="ts">
  import { tick } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import Segmented from '../../components/Segmented.svelte';
  import View from '../../components/View.svelte';
  import { navigation } from '../../lib/navigation.svelte';
  import Catalogue from './Catalogue.svelte';
  import CheckPanel from './CheckPanel.svelte';
  import GeneratePanel from './GeneratePanel.svelte';
  import { Hunt, provideHunt } from './hunt.svelte';
  import ListPanel from './ListPanel.svelte';
  import MyFormulas from './MyFormulas.svelte';
  import RacePanel from './RacePanel.svelte';
  import SearchPanel from './SearchPanel.svelte';
  import SolvePanel from './SolvePanel.svelte';
  import TwoTermPanel from './TwoTermPanel.svelte';

  const TOOLS = [
    { label: 'Search', value: SearchPanel },
    { label: 'Solve', value: SolvePanel },
    { label: 'Check a list', value: ListPanel },
    { label: 'Generate (17)', value: GeneratePanel },
    { label: 'Two terms (14)', value: TwoTermPanel },
  ];

  let tool = $state.raw(SearchPanel);
  /** A tool stays mounted once it was opened, and so keeps its work. */
  const opened = new SvelteSet<typeof tool>();
  $effect(() => void opened.add(tool));
  $effect(() => {
    if (navigation.formulaFile) tool = ListPanel;
  });

  const panels: { check?: HTMLElement; race?: HTMLElement } = $state({});
  provideHunt(new Hunt((panel) => tick().then(() => panels[panel]?.scrollIntoView({ block: 'nearest' }))));
</script>

<View title="Formulas" lead="Find a Machin-like formula, prove it, race it and keep it.">
  <div class="layout">
    <div class="stack">
      <Segmented label="Tool" hideLabel options={TOOLS} bind:value={tool} />
      {#each opened as Tool (Tool)}<div hidden={Tool !== tool}><Tool /></div>{/each}
      <div class="revealed" bind:this={panels.check}><CheckPanel /></div>
      <div class="revealed stack" bind:this={panels.race}><RacePanel /></div>
    </div>
    <div class="stack">
      <MyFormulas />
      <Catalogue />
    </div>
  </div>
</View>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(340px, 30%, 440px);
    gap: var(--gap);
    align-items: start;
  }

  .revealed {
    scroll-margin-block: var(--gap);
  }

  @media (max-width: 980px) {
    .layout {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
