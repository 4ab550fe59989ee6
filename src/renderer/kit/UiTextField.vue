<script setup lang="ts">
import { useTemplateRef } from 'vue';
import UiIcon from './UiIcon.vue';

defineProps<{
  label: string;
  placeholder?: string;
  icon?: string;
  showLabel?: boolean;
  mono?: boolean;
}>();
const model = defineModel<string>({ required: true });
const input = useTemplateRef('input');

function select(): void {
  input.value?.focus();
  input.value?.select();
}

defineExpose({ focus: (): void => input.value?.focus(), select });
</script>

<template>
  <label class="text-field row">
    <span v-if="showLabel" class="muted label">{{ label }}</span>
    <span class="box control row fill">
      <UiIcon v-if="icon" :name="icon" tone="neutral" />
      <input
        ref="input"
        v-model="model"
        :class="{ mono }"
        :aria-label="label"
        :placeholder
        spellcheck="false"
      />
    </span>
  </label>
</template>

<style scoped>
.text-field {
  min-width: 80px;
}

.label {
  white-space: nowrap;
}

.box:focus-within {
  border-color: var(--accent);
  box-shadow: 0 0 0 1px var(--accent);
}

input {
  width: 100%;
  min-width: 0;
  padding: 0;
  border: none;
  outline: none;
  background: none;
}

input::placeholder {
  color: var(--text-muted);
}
</style>
