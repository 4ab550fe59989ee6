<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import type { QueryOutput } from '../../../preload/api';
import type { LiveQuery } from '../../bridge/use-query';
import RepairCard from '../../cases/RepairCard.vue';
import RepairedSource from '../../cases/RepairedSource.vue';
import { useIsVisible } from '../../frame/visibility';
import { counted, EmptyState, QueryView, SplitPanes, UiBadge, UiButton } from '../../kit';
import { UiToolbar, VirtualList } from '../../kit';
import { ENTRY_LOOKS, useEntries } from '../../subjects/entries';
import { useWhy } from '../../subjects/why';
import { useWorkspace } from '../../workspace/workspace';
import { useBench } from '../bench/store';

/** The errors of the cases that have no message of their own, by place. */
const { query } = defineProps<{ query: LiveQuery<QueryOutput<'messages.unworded'>> }>();
const workspace = useWorkspace();
const why = useWhy();
const isVisible = useIsVisible();
const list = useTemplateRef('list');
const position = shallowRef(0);

const places = computed(() => query.data?.places ?? []);
/** By position, so that when a place gets its message the next one comes up. */
const selected = computed(() => Math.min(position.value, places.value.length - 1));
const place = computed(() => places.value.at(selected.value));
const subject = computed(
  () =>
    place.value && { caseName: place.value.caseName, offset: place.value.view.reports[0].start },
);

function write(): void {
  if (subject.value) useEntries().wish = { subject: subject.value, kind: 'error' };
}

watch(
  () => isVisible.value && subject.value,
  (shown) => shown && (why.subject = shown),
);

defineExpose({ focus: (): void => list.value?.focus() });
</script>

<template>
  <QueryView v-slot="{ data }" :query label="Finding the places">
    <EmptyState v-if="data.total === 0" icon="comment" title="No errors to word">
      This lists the syntax errors of the cases, under an LR strategy.
    </EmptyState>
    <EmptyState v-else-if="!place" icon="check" tone="success" title="Every error has its message">
      The catalogue words each error of the cases.
    </EmptyState>
    <SplitPanes v-else id="coverage" label="Resize the list of places" :initial="0.46">
      <template #first>
        <VirtualList
          ref="list"
          v-slot="{ item }"
          label="Places without a message"
          :items="places"
          :selected
          @update:selected="position = $event"
        >
          <span class="truncate fill" :title="item.view.reports[0].message">
            {{ item.view.reports[0].message }}
          </span>
          <UiBadge>{{ counted(item.errors, 'error') }}</UiBadge>
        </VirtualList>
      </template>
      <template #second>
        <UiToolbar label="Place" class="heading">
          <h2>{{ counted(place.errors, 'error') }} at this place</h2>
          <template #end>
            <UiButton :icon="ENTRY_LOOKS.error.icon" @click="write">
              {{ ENTRY_LOOKS.error.title }}…
            </UiButton>
          </template>
        </UiToolbar>
        <div class="fill scroll" tabindex="0" role="group" aria-label="The chosen place">
          <RepairCard title="In the shortest case">
            <RepairedSource
              :program="workspace.casesByName.get(place.caseName)?.program ?? ''"
              :view="place.view"
              :current="why.explainedOffset"
              @explain="why.explain({ caseName: place.caseName, offset: $event.start })"
            />
          </RepairCard>
          <RepairCard title="Cases">
            <ul class="cases row">
              <li v-for="name in place.cases" :key="name">
                <button type="button" class="link" @click="useBench().open(name)">
                  {{ name }}
                </button>
              </li>
              <li v-if="place.casesHidden > 0" class="muted">and {{ place.casesHidden }} more</li>
            </ul>
          </RepairCard>
        </div>
      </template>
    </SplitPanes>
  </QueryView>
</template>

<style scoped>
.heading.toolbar {
  padding-left: 12px;
}

h2 {
  font-size: inherit;
  font-weight: 600;
}

.cases {
  flex-wrap: wrap;
  gap: 2px 14px;
  padding: 0 12px 8px;
  list-style: none;
}
</style>
