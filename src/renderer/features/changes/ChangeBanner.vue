<script setup lang="ts">
import { useLayout } from '../../frame/layout';
import { useBaseline } from '../../workspace/baseline';
import ChangeHeadline from './ChangeHeadline.vue';
import { useChanges } from './store';

const changes = useChanges();
const baseline = useBaseline();
const layout = useLayout();
</script>

<template>
  <p v-if="changes.change" class="banner row" role="status" :aria-busy="changes.query.isRunning">
    <ChangeHeadline class="fill" :change="changes.change" has-example />
    <button type="button" class="link" @click="layout.show('changes', { focus: true })">
      Changes since {{ baseline.name }}
    </button>
  </p>
</template>

<style scoped>
.banner {
  flex: none;
  padding: 3px 12px;
  border-bottom: 1px solid var(--border);
  background: var(--surface-sunken);
}

.link {
  flex: none;
}
</style>
