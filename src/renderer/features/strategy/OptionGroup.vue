<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { UiBadge, UiIcon } from '../../kit';
import OptionRow from './OptionRow.vue';
import type { FormField, OptionForm } from './types';

/** Options folded away under a title. What a filter has found is unfolded. */
const { fields, isFound } = defineProps<{
  title: string;
  form: OptionForm;
  fields: FormField[];
  isFound: boolean;
}>();

const isOpen = shallowRef(isFound);
const setCount = computed(() => fields.filter(({ value }) => value !== undefined).length);
watch(
  () => isFound,
  () => (isOpen.value = isFound),
);
</script>

<template>
  <div>
    <button type="button" class="row heading" :aria-expanded="isOpen" @click="isOpen = !isOpen">
      <UiIcon :name="isOpen ? 'chevron-down' : 'chevron-right'" />
      <span class="fill">{{ title }}</span>
      <UiBadge v-if="setCount > 0" tone="accent">{{ setCount }} set</UiBadge>
      <span v-if="fields.length > 1" class="muted count">{{ fields.length }}</span>
    </button>
    <div v-if="isOpen" class="members">
      <OptionRow v-for="field in fields" :key="field.key" :form :field />
    </div>
  </div>
</template>

<style scoped>
.heading {
  position: sticky;
  z-index: 1;
  top: 0;
  width: 100%;
  padding: 4px 12px 4px 8px;
  border-top: 1px solid var(--border);
  outline-offset: -2px;
  background: var(--surface);
  font-weight: 600;
  text-align: left;
}

.heading:hover {
  background: var(--surface-hover);
}

.count {
  font-size: var(--text-small);
  font-weight: 400;
  font-variant-numeric: tabular-nums;
}

.members {
  padding-left: 18px;
}
</style>
