<script setup lang="ts">
import { computed } from 'vue';
import { useLayout } from '../../frame/layout';
import StatusItem from '../../frame/StatusItem.vue';
import { useLasting } from '../../kit/use-lasting';
import { lookOf } from './looks';
import { useChanges } from './store';

const changes = useChanges();
const layout = useLayout();
const hasLasted = useLasting(() => changes.query.isRunning);
const isSlow = computed(() => hasLasted.value || changes.change?.isPartial);
const look = computed(() => changes.change && lookOf(changes.change));
</script>

<template>
  <StatusItem
    v-if="look"
    :icon="isSlow ? 'loading' : look.icon"
    :tone="isSlow ? undefined : look.tone"
    :hint="`${changes.change?.headline}. Show the changes`"
    @click="layout.show('changes', { focus: true })"
  >
    {{ isSlow ? 'Comparing…' : look.label }}
  </StatusItem>
</template>
