<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { VIEW_NAMES, type ViewName } from '../electron/contract/views';
  import QuestionDialog from './components/QuestionDialog.svelte';
  import Toasts from './components/Toasts.svelte';
  import { listen } from './lib/api.svelte';
  import { navigation, openInDigits } from './lib/navigation.svelte';
  import { showToast } from './lib/toasts.svelte';
  import { cancelEverything } from './runs/cancelling';
  import { VIEWS } from './views';

  const visited = new SvelteSet<ViewName>();
  $effect(() => void visited.add(navigation.view));

  listen('showView', (view) => (navigation.view = view));
  listen('cancelAll', cancelEverything);
  listen('warning', (message) => showToast({ message, failed: true }));
  listen('fileOpened', (file) => openInDigits({ kind: 'file', file }));
  listen('fileDropped', (file) => {
    if (navigation.view === 'Formulas') navigation.formulaFile = file;
    else openInDigits({ kind: 'file', file });
  });
</script>

<header>
  <span class="brand">Tan<span>π</span></span>
  <nav aria-label="Views">
    {#each VIEW_NAMES as name (name)}
      <button aria-current={name === navigation.view && 'page'} onclick={() => (navigation.view = name)}>
        {name}
      </button>
    {/each}
  </nav>
</header>

{#each visited as name (name)}
  <main hidden={name !== navigation.view}>
    {#await VIEWS[name]() then { default: View }}<View />{/await}
  </main>
{/each}

<QuestionDialog />
<Toasts />

<style>
  header {
    display: flex;
    gap: 16px;
    align-items: center;
    padding: 0 16px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }

  .brand {
    font-size: 16px;
    font-weight: 700;
  }

  .brand span {
    color: var(--accent);
  }

  nav {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
  }

  button {
    height: 38px;
    border: 0;
    border-radius: 0;
    outline-offset: -3px;
    color: var(--muted);
  }

  button[aria-current='page'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }

  main {
    position: relative;
    flex: 1;
    overflow-y: auto;
    scrollbar-gutter: stable;
  }

  @media (max-width: 760px) {
    header {
      padding: 0 4px;
    }

    .brand {
      display: none;
    }

    button {
      height: 30px;
      padding-inline: 5px;
      font-size: 12px;
    }
  }
</style>
