<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import { FILE_ROLES } from '../../../common/snapshot';
import { useQuery } from '../../bridge/use-query';
import {
  asSentence,
  QueryView,
  UiIcon,
  UiIconButton,
  UiSelect,
  UiTextField,
  UiToolbar,
} from '../../kit';
import { useWorkspace } from '../../workspace/workspace';
import OptionList from './OptionList.vue';
import ReplaySummary from './ReplaySummary.vue';
import { useStrategy } from './store';
import UseButton from './UseButton.vue';

const strategy = useStrategy();
const workspace = useWorkspace();
const root = useTemplateRef('root');
const form = useQuery('strategy.form', () => strategy.shown && { strategy: strategy.shown }, {
  dependsOn: FILE_ROLES,
});
const options = computed(() => strategy.all.map(({ name }) => ({ value: name, label: name })));
/** The text is named so that this follows every edit. */
const history = computed(() => {
  const model = workspace.texts.manifest === undefined ? undefined : workspace.models.manifest;
  return { model, canUndo: model?.canUndo(), canRedo: model?.canRedo() };
});

const filter = shallowRef('');
const hasGroups = computed(() => form.data?.fields.some(({ group }) => group));
watch(
  () => strategy.shown,
  () => (filter.value = ''),
);

defineExpose({ focus: (): void => root.value?.querySelector('select')?.focus() });
</script>

<template>
  <div ref="root" class="pane">
    <UiToolbar label="Strategy">
      <UiSelect v-model="strategy.shown" label="Strategy" :options />
      <UseButton v-if="strategy.shown && !form.data?.unfit" :name="strategy.shown" />
      <template #end>
        <UiTextField
          v-if="hasGroups"
          v-model="filter"
          class="filter"
          icon="search"
          label="Filter options"
          placeholder="Find an option"
          @keydown.escape="filter = ''"
        />
        <UiIconButton
          icon="discard"
          label="Undo"
          :disabled="!history.canUndo"
          @click="history.model?.undo()"
        />
        <UiIconButton
          icon="redo"
          label="Redo"
          :disabled="!history.canRedo"
          @click="history.model?.redo()"
        />
        <UiIconButton
          icon="clear-all"
          label="Reset all options"
          :disabled="!form.data?.isSet"
          @click="form.data && strategy.setOption(form.data.strategy, [], undefined)"
        />
      </template>
    </UiToolbar>
    <QueryView v-slot="{ data }" :query="form" label="Reading the options">
      <p v-if="data.unfit" class="row unfit" role="alert">
        <UiIcon name="warning" tone="warning" />
        <span class="fill">{{ asSentence(data.unfit) }}</span>
      </p>
      <ReplaySummary v-else :strategy="data.strategy" />
      <div :key="data.strategy" class="fill scroll" :inert="form.error !== undefined">
        <p v-if="!filter" class="about">{{ data.summary }}</p>
        <OptionList :form="data" :filter />
        <p v-if="data.fields.length === 0" class="about muted">It has no options.</p>
      </div>
    </QueryView>
  </div>
</template>

<style scoped>
.filter {
  flex: 0 1 170px;
}

.about {
  padding: 8px 12px;
}

.about + .about {
  padding-top: 0;
}

.unfit {
  flex: none;
  align-items: baseline;
  padding: 6px 12px;
  background: var(--warning-soft);
  overflow-wrap: anywhere;
}
</style>
