<!-- @component The frame of a view: its heading, a sentence on what it is for, and a column of panels. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    lead: string;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, lead, actions, children }: Props = $props();
</script>

<div class="view stack">
  <div class="row">
    <div class="heading">
      <h1>{title}</h1>
      <p class="muted">{lead}</p>
    </div>
    {#if actions}<div class="row">{@render actions()}</div>{/if}
  </div>
  {@render children()}
</div>

<style>
  .view {
    max-width: 1600px;
    margin: 0 auto;
    padding: 12px 16px 16px;
  }

  .heading {
    display: flex;
    flex: 1 1 280px;
    flex-wrap: wrap;
    gap: 0 12px;
    align-items: baseline;
  }
</style>
