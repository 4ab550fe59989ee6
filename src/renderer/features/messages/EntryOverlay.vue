<script setup lang="ts">
import EntryDialog from './EntryDialog.vue';
import { useEntries } from './store';

const entries = useEntries();
</script>

<template>
  <EntryDialog v-if="entries.wish" :wish="entries.wish" @close="entries.wish = undefined" />
</template>
