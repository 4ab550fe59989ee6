<script setup lang="ts">
import { UiIconButton } from '../kit';
import { useHistory } from './history';
import { BACK_SHORTCUT, FORWARD_SHORTCUT } from './history-commands';
import { formatShortcut } from './shortcuts';

const history = useHistory();
</script>

<template>
  <UiIconButton
    icon="arrow-left"
    :label="`Back (${formatShortcut(BACK_SHORTCUT)})`"
    :disabled="!history.canGoBack"
    @click="history.back"
  />
  <UiIconButton
    icon="arrow-right"
    :label="`Forward (${formatShortcut(FORWARD_SHORTCUT)})`"
    :disabled="!history.canGoForward"
    @click="history.forward"
  />
</template>
