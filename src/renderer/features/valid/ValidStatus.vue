<script setup lang="ts">
import { computed } from 'vue';
import { useLayout } from '../../frame/layout';
import StatusItem from '../../frame/StatusItem.vue';
import type { Tone } from '../../kit';
import { useLasting } from '../../kit/use-lasting';
import { useValid } from './store';

const valid = useValid();
const layout = useLayout();
const isSlow = useLasting(() => valid.query.isRunning);
const isStale = computed(() => !!valid.query.error || valid.query.isCancelled);

const look = computed((): { icon: string; tone?: Tone } => {
  if (isSlow.value) return { icon: 'loading' };
  if (valid.failures.length > 0) return { icon: 'error', tone: 'error' };
  if (isStale.value || valid.faults.length > 0) return { icon: 'warning', tone: 'warning' };
  return valid.query.data ? { icon: 'verified', tone: 'success' } : { icon: 'verified' };
});
</script>

<template>
  <StatusItem
    v-if="valid.hasPrograms"
    v-bind="look"
    :hint="isStale ? 'Not up to date. Show the valid programs' : 'Show the valid programs'"
    @click="layout.show('valid', { focus: true })"
  >
    {{ valid.query.data?.tally ?? 'Valid programs' }}
  </StatusItem>
</template>
