<script setup lang="ts">
import { watch } from 'vue';
import { useQuery } from '../../bridge/use-query';
import RepairCard from '../../cases/RepairCard.vue';
import RepairedSource from '../../cases/RepairedSource.vue';
import { reportError } from '../../frame/notices';
import { useIsVisible } from '../../frame/visibility';
import { QueryView, UiButton, UiToolbar } from '../../kit';
import { useStates } from '../../subjects/states';
import { useWhy } from '../../subjects/why';
import { addPrograms } from '../bench/add-cases';
import { useBench } from '../bench/store';

const { state } = defineProps<{ state: number }>();
const why = useWhy();
const isVisible = useIsVisible();
const query = useQuery('coverage.state', () => ({ state }));

watch(
  () => isVisible.value && query.data?.made?.source.program,
  (program) => typeof program === 'string' && (why.subject = { program }),
);
</script>

<template>
  <QueryView v-slot="{ data: { made, items, cases } }" :query label="Making a program">
    <UiToolbar label="State" class="heading">
      <h2>State {{ state }}</h2>
      <button type="button" class="link" @click="useStates().open(state)">Show in States</button>
      <template v-if="made" #end>
        <UiButton icon="add" @click="addPrograms([made.source], 'coverage').catch(reportError)">
          Make It a Case
        </UiButton>
      </template>
    </UiToolbar>
    <div class="fill scroll" tabindex="0" role="group" :aria-label="`State ${state}`">
      <RepairCard title="A shortest program with an error here" :grade="made?.view.grade">
        <RepairedSource
          v-if="made"
          :program="made.source.program"
          :view="made.view"
          :current="why.explainedOffset"
          @explain="why.explain({ program: made.source.program, offset: $event.start })"
        />
        <p v-else class="muted body">The lexer cannot write the tokens that lead here.</p>
      </RepairCard>
      <RepairCard v-if="cases.length > 0" title="Cases">
        <ul class="body cases row">
          <li v-for="name in cases" :key="name">
            <button type="button" class="link" @click="useBench().open(name)">{{ name }}</button>
          </li>
        </ul>
      </RepairCard>
      <RepairCard title="Items">
        <ul class="body mono">
          <li v-for="item in items" :key="item">{{ item }}</li>
        </ul>
      </RepairCard>
    </div>
  </QueryView>
</template>

<style scoped>
.heading.toolbar {
  gap: 10px;
  padding-left: 12px;
}

h2 {
  font-size: inherit;
  font-weight: 600;
}

.body {
  padding: 0 12px 8px;
  list-style: none;
}

.cases {
  flex-wrap: wrap;
  gap: 2px 14px;
}
</style>
