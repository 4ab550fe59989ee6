<script setup lang="ts">
import { computed } from 'vue';
import { CappedList, TokenChip, UiBadge, UiButton, UiIcon } from '../../kit';
import { useStates } from '../../subjects/states';
import { useWorkspace } from '../../workspace/workspace';
import KeepReading from './KeepReading.vue';
import OtherFixes from './OtherFixes.vue';
import ReadingCard from './ReadingCard.vue';
import type { Explanation, Group, Reading } from './store';

/** A fix's offsets hold only while the explanation `isCurrent`. */
const { explanation } = defineProps<{
  explanation: Explanation;
  isCurrent: boolean;
  blame?: Group['blame'];
}>();
const workspace = useWorkspace();
const states = useStates();

const isLrConflict = computed(
  () => explanation.list === 'conflicts' && explanation.state !== undefined,
);
const chosenRules = computed(() => explanation.options.filter(({ isChosen }) => isChosen));

function isChosen({ action, tree }: Reading): boolean {
  const rule = tree.find(({ isConflict }) => isConflict)?.rule;
  return chosenRules.value.some(
    (option) => option.rule === rule && action.startsWith(option.action),
  );
}

function showRule(rule: number): void {
  const range = explanation.ruleRanges.get(rule);
  if (range) workspace.reveal('grammar', range);
}
</script>

<template>
  <article class="details fill scroll" tabindex="0" aria-label="Explanation">
    <header class="row wrapping">
      <h3 class="row">
        {{ explanation.kind }} on
        <TokenChip tone="accent">{{ explanation.lookahead }}</TokenChip> in
        <code v-if="explanation.state === undefined">{{ explanation.nonterminal }}</code>
        <button v-else type="button" class="link" @click="states.open(explanation.state)">
          state {{ explanation.state }}
        </button>
      </h3>
      <p class="muted">{{ explanation.verdict }}</p>
    </header>

    <p v-if="blame" class="row wrapping">
      <UiBadge tone="error">new</UiBadge>
      <button
        v-if="blame.range"
        type="button"
        class="link"
        @click="workspace.reveal('grammar', blame.range)"
      >
        {{ blame.message }}
      </button>
      <template v-else>{{ blame.message }}</template>
    </p>
    <template v-if="explanation.remedy">
      <p class="row"><UiIcon name="info" tone="accent" /> {{ explanation.remedy.message }}</p>
      <OtherFixes :explanation :is-current />
    </template>
    <p v-for="fix in explanation.fixes" :key="fix.title">
      <UiButton
        icon="lightbulb"
        :disabled="!isCurrent"
        @click="workspace.applyEdits('grammar', fix.edits)"
      >
        {{ fix.title }}
      </UiButton>
    </p>

    <section v-for="(example, index) in explanation.examples" :key="index" class="example">
      <p>
        {{ example.summary }} <span class="muted">{{ example.caveat }}</span>
      </p>
      <div class="readings">
        <ReadingCard
          v-for="(reading, side) in example.readings"
          :key="side"
          :reading
          :is-chosen="isChosen(reading)"
          @show-rule="showRule"
        >
          <KeepReading
            v-if="isLrConflict"
            :reading
            :index="isCurrent ? explanation.index : undefined"
          />
        </ReadingCard>
      </div>
    </section>

    <OtherFixes v-if="isLrConflict && !explanation.remedy" :explanation :is-current />

    <div class="readings">
      <section>
        <h4 class="section-title">Items</h4>
        <CappedList v-slot="{ item: option }" :items="explanation.options" :cap="8">
          <p class="row option">
            <UiBadge :tone="option.isChosen ? 'success' : 'neutral'">{{ option.action }}</UiBadge>
            <button
              type="button"
              class="link mono"
              @click="workspace.reveal('grammar', option.range)"
            >
              {{ option.item }}
            </button>
          </p>
        </CappedList>
      </section>
      <section>
        <h4 class="section-title">
          {{ explanation.cause === 'precedence' ? 'This rule' : 'What to do' }}
        </h4>
        <p v-if="blame?.range" class="advice">
          <b>Look at your edit first.</b> Without it, this conflict is not there. If the edit must
          stay:
        </p>
        <p class="advice">
          <b>{{ explanation.title }}.</b> {{ explanation.advice }}
        </p>
      </section>
    </div>
  </article>
</template>

<style scoped>
.details,
.example {
  display: flex;
  flex-direction: column;
  gap: 6px;
}

.details {
  padding: 8px 12px 12px;
  overflow-wrap: break-word;
}

.wrapping {
  flex-wrap: wrap;
  gap: 2px 10px;
}

h3,
b {
  font-size: inherit;
  font-weight: 600;
}

.readings {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(280px, 100%), 1fr));
  gap: 10px;
}

.example {
  margin-bottom: 6px;
}

.option {
  align-items: baseline;
  margin-top: 4px;
}

.advice {
  margin-top: 4px;
}
</style>
