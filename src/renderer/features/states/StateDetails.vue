<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import type { Range } from '../../../preload/api';
import { useQuery } from '../../bridge/use-query';
import { CappedList, QueryView, UiBadge } from '../../kit';
import { useStates } from '../../subjects/states';
import { TABLE_SOURCES } from '../../workspace/table-kinds';
import { useWorkspace } from '../../workspace/workspace';
import { useConflicts } from '../conflicts/store';
import SymbolNames from './SymbolNames.vue';

const ROWS_SHOWN = 24;

const states = useStates();
const conflicts = useConflicts();
const workspace = useWorkspace();
const article = useTemplateRef<HTMLElement>('article');
const view = useQuery('states.view', () => ({ state: states.current }), {
  dependsOn: TABLE_SOURCES,
  background: true,
});
watch(
  () => view.data?.state,
  () => article.value?.scrollTo(0, 0),
);
const itemLists = computed(() =>
  [
    { title: 'Kernel', items: view.data?.kernel ?? [] },
    { title: 'Closure', items: view.data?.closure ?? [] },
  ].filter(({ items }) => items.length > 0),
);

const actionLists = computed(() =>
  ['Actions', 'Gotos']
    .map((title) => ({
      title,
      groups:
        view.data?.actions.filter(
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
      <div v-if="data" :key="data.state" class="columns">
        <section aria-label="Shortest input">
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

        <section aria-label="Predecessors">
          <h4 class="section-title">Predecessors</h4>
          <p class="steps">
            <span v-if="data.predecessors.length === 0" class="muted">None.</span>
            <CappedList v-slot="{ item }" :items="data.predecessors" :cap="16">
              <button
                type="button"
                class="link number"
                :aria-label="`State ${item}`"
                @click="visit(item)"
              >
                {{ item }}
              </button>
            </CappedList>
          </p>
        </section>

        <div>
          <section
            v-for="{ title, items } in itemLists"
            :key="title"
            :aria-label="title"
            class="items"
          >
            <h4 class="section-title">
              {{ title }}<template v-if="data.lookaheads.length > 0">, with lookaheads</template>
            </h4>
            <CappedList v-slot="{ item }" :items :cap="ROWS_SHOWN">
              <div class="line item">
                <button v-if="item.range" type="button" class="mono rule" @click="follow(item)">
                  {{ item.text }}
                </button>
                <code v-else>{{ item.text }}</code>
                <SymbolNames
                  v-if="item.lookaheads !== undefined"
                  :names="data.lookaheads[item.lookaheads]"
                />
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
  overflow-wrap: anywhere;
}

.columns {
  display: grid;
  gap: 10px 24px;
  padding: 8px 12px 12px;
}

@container (width > 600px) {
  .columns {
    grid-template-columns: 1fr 1fr;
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

.number {
  min-width: 24px;
  text-align: center;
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
  text-align: left;
}

.rule:hover {
  text-decoration: underline;
}

.action {
  display: grid;
  grid-template-columns: 3fr 7fr;
  align-items: baseline;
  gap: 12px;
}

.nonterminal {
  color: var(--text);
}

.lost {
  text-decoration: line-through;
}
</style>
