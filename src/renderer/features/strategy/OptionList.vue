<script setup lang="ts">
import { computed } from 'vue';
import OptionGroup from './OptionGroup.vue';
import OptionRow from './OptionRow.vue';
import type { FormField, OptionForm } from './types';

/** The options that have every word of `filter`: first those of no group, then the groups. */
const { form, filter } = defineProps<{ form: OptionForm; filter: string }>();

const words = computed(() => filter.toLowerCase().match(/\S+/g) ?? []);
const listed = computed(() => form.fields.filter(matches));
const groups = computed(() => new Set(listed.value.flatMap(({ group }) => group ?? [])));

function matches({ key, title, description, group }: FormField): boolean {
  const text = [key, title, description, group].join(' ').toLowerCase();
  return words.value.every((word) => text.includes(word));
}

function membersOf(group?: string): FormField[] {
  return listed.value.filter((field) => field.group === group);
}
</script>

<template>
  <OptionRow v-for="field in membersOf()" :key="field.key" :form :field />
  <OptionGroup
    v-for="title in groups"
    :key="title"
    :title
    :form
    :fields="membersOf(title)"
    :is-found="words.length > 0"
  />
  <p v-if="listed.length === 0 && words.length > 0" class="muted" role="status">
    No option matches the filter.
  </p>
</template>

<style scoped>
p {
  padding: 8px 12px;
}
</style>
