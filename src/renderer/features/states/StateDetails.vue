<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { Range } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import { CappedList, EmptyState, QueryView, UiBadge, UiButton } from '../../kit';
import { useStates } from '../../subjects/states';
import { TABLE_SOURCES } from '../../workspace/table-kinds';
import { useWorkspace } from '../../workspace/workspace';
import { useConflicts } from '../conflicts/store';
import { filterState } from './filter-state';
import ItemLabel from './ItemLabel.vue';
import SymbolNames from './SymbolNames.vue';

const ROWS_SHOWN = 24;
const PREDECESSORS_SHOWN = 3;

const filter = defineModel<string>('filter', { required: true });
const states = useStates();
const conflicts = useConflicts();
const workspace = useWorkspace();
const article = useTemplateRef<HTMLElement>('article');
const view = useQuery('states.view', () => ({ state: states.current }), {
  dependsOn: TABLE_SOURCES,
  background: true,
});
watch([(): unknown => view.data?.state, filter], () => article.value?.scrollTo(0, 0));
const isFiltered = computed(() => filter.value.trim() !== '');
const shown = computed(() => view.data && filterState(view.data, filter.value));
const itemLists = computed(() =>
  [
    { title: 'Kernel', items: shown.value?.kernel ?? [], total: view.data?.kernel.length },
    { title: 'Closure', items: shown.value?.closure ?? [], total: view.data?.closure.length },
  ].filter(({ items }) => items.length > 0),
);

const actionLists = computed(() =>
  ['Actions', 'Gotos']
    .map((title) => ({
      title,
      groups:
        shown.value?.actions.filter(
          ({ actions }) => (actions[0].kind === 'goto') === (title === 'Gotos'),
        ) ?? [],
    }))
    .filter(({ groups }) => groups.length > 0),
);

/** The button that was pressed goes with the old state, and would take the keyboard with it. */
function visit(state: number): void {
  article.value?.focus();
  states.visit(state);
}

function follow({ state, range }: { state?: number; range?: Range }): void {
  if (state !== undefined) visit(state);
  else if (range) workspace.reveal('grammar', range);
}
</script>

<template>
  <QueryView v-slot="{ data }" :query="view" label="Describing the state">
    <article
      ref="article"
      class="fill scroll"
      tabindex="0"
      aria-label="The state’s items and actions"
    >
      <EmptyState
        v-if="data && isFiltered && itemLists.length + actionLists.length === 0"
        icon="filter"
        title="No item or action of this state matches"
      >
        <template #actions><UiButton @click="filter = ''">Clear the Filter</UiButton></template>
      </EmptyState>
      <div v-else-if="data" :key="`${data.state} ${filter}`" class="columns">
        <section v-if="!isFiltered" aria-label="Shortest input">
          <h4 class="section-title">Shortest input</h4>
          <p v-if="!data.input" class="muted">It is too long to show.</p>
          <p v-else-if="data.input.steps.length === 0" class="muted">None: parsing starts here.</p>
          <div v-else class="steps">
            <button
              v-for="({ symbol, text, state }, index) in data.input.steps"
              :key="index"
              type="button"
              class="step"
              :title="`${symbol} leads to state ${state}`"
              @click="visit(state)"
            >
              <code>{{ text || 'ε' }}</code>
              <span class="muted">{{ symbol }}</span>
            </button>
          </div>
          <p class="muted">{{ data.input?.caveat }}</p>
        </section>

        <section v-if="!isFiltered" aria-label="Predecessors">
          <h4 class="section-title">Predecessors</h4>
          <p v-if="data.predecessors.length === 0" class="muted">None.</p>
          <CappedList v-slot="{ item }" :items="data.predecessors" :cap="PREDECESSORS_SHOWN">
            <button
              type="button"
              class="row predecessor"
              :title="item.item"
              @click="visit(item.state)"
            >
              <span class="link number"
                ><span class="visually-hidden">State</span> {{ item.state }}</span
              >
              <ItemLabel :text="item.brief" />
            </button>
          </CappedList>
        </section>

        <div>
          <section
            v-for="{ title, items, total } in itemLists"
            :key="title"
            :aria-label="title"
            class="items"
          >
            <h4 class="section-title">
              {{ title }}<template v-if="data.lookaheads.length > 0">, with lookaheads</template>
              <template v-if="isFiltered"> ({{ items.length }} of {{ total }})</template>
            </h4>
            <CappedList v-slot="{ item }" :items :cap="ROWS_SHOWN">
              <div class="line item">
                <button v-if="item.range" type="button" class="mono rule" @click="follow(item)">
                  {{ item.text }}
                </button>
                <code v-else>{{ item.text }}</code>
                <SymbolNames v-if="item.lookaheads" :names="item.lookaheads" />
              </div>
            </CappedList>
          </section>
        </div>

        <div>
          <section
            v-for="{ title, groups } in actionLists"
            :key="title"
            :aria-label="title"
            class="items"
          >
            <h4 class="section-title">{{ title }}</h4>

            <CappedList
              v-slot="{ item: { symbols, actions, choice } }"
              :items="groups"
              :cap="ROWS_SHOWN"
            >
              <div class="line action">
                <SymbolNames
                  :names="symbols"
                  :class="{ nonterminal: actions[0].kind === 'goto' }"
                />
                <div class="outcomes">
                  <template v-for="(action, rank) in actions" :key="rank">
                    <span v-if="action.kind === 'error'">{{ action.text }}</span>
                    <button
                      v-else
                      type="button"
                      class="link"
                      :class="{ lost: rank > 0 }"
                      @click="follow(action)"
                    >
                      {{ action.text }}
                    </button>
                  </template>
                  <button
                    v-if="choice"
                    type="button"
                    title="Explain this choice"
                    @click="conflicts.open(choice)"
                  >
                    <UiBadge v-if="choice.list === 'conflicts'" tone="warning">conflict</UiBadge>
                    <UiBadge v-else>by precedence</UiBadge>
                  </button>
                </div>
              </div>
            </CappedList>
          </section>
          <p v-if="data.actions.length === 0" class="muted">The parser has no action here.</p>
        </div>
      </div>
    </article>
  </QueryView>
</template>

<style scoped>
article {
  container-type: inline-size;
  /* Only a name that is wider than its whole column breaks. */
  overflow-wrap: break-word;
}

.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px 24px;
  padding: 8px 12px 12px;
}

@container (width > 600px) {
  .columns {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}

h4 {
  margin-bottom: 3px;
}

.items + .items {
  margin-top: 10px;
}

.steps,
.outcomes,
.item {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 2px 6px;
}

.step {
  display: grid;
  padding: 1px 6px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.step:hover {
  border-color: var(--accent);
}

.step .muted {
  font-size: 10px;
}

.predecessor {
  position: relative;
  width: 100%;
}

.predecessor:hover .number {
  text-decoration: underline;
}

.number {
  flex: none;
  min-width: 24px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}

.line {
  padding: 3px 0;
  border-top: 1px solid var(--border);
}

.item {
  justify-content: space-between;
  column-gap: 16px;
}

.rule {
  max-width: 100%;
  text-align: left;
}

.rule:hover {
  text-decoration: underline;
}

/* The outcome goes to a line of its own before a long name would break. */
.action {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 12px;
}

.action > .names {
  flex: 0 1 36%;
}

.outcomes {
  flex: 1;
}

.nonterminal {
  color: var(--text);
}

.lost {
  text-decoration: line-through;
}
</style>
