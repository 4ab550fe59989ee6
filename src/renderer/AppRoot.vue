<script setup lang="ts">
import { defineAsyncComponent, shallowRef } from 'vue';
import type { GrammarChoice } from '../preload/api';
import { bridge, request, type RequestOutput } from './bridge/request';
import { registerAppCommands } from './frame/app-commands';
import CommandPalette from './frame/CommandPalette.vue';
import { connectCommands } from './frame/commands';
import NoticeList from './frame/NoticeList.vue';
import { notify, reportError } from './frame/notices';
import QuestionDialog from './frame/QuestionDialog.vue';
import { questions } from './frame/questions';
import GrammarChoiceDialog from './welcome/GrammarChoiceDialog.vue';
import LoadingScreen from './welcome/LoadingScreen.vue';
import WelcomePage from './welcome/WelcomePage.vue';

// The editors are most of the code, so the first paint does not wait for them.
const WorkbenchFrame = defineAsyncComponent({
  loader: async () => (await import('./frame/load-workbench')).loadWorkbench(),
  loadingComponent: LoadingScreen,
  delay: 0,
});
const start = shallowRef<RequestOutput<'start'>>();
const grammarChoice = shallowRef<GrammarChoice>();

async function refresh(): Promise<void> {
  start.value = await request('start', {});
  grammarChoice.value = start.value.grammarChoice;
  registerAppCommands(start.value);
  for (const { message, severity } of start.value.notices) notify(message, { severity });
}

function chooseGrammar(name: string | null): void {
  grammarChoice.value = undefined;
  request('chooseGrammar', name).catch(reportError);
}

connectCommands();
bridge.on('notice', ({ message, severity }) => notify(message, { severity }));
bridge.on('projectOpened', refresh);
bridge.on('grammarChoice', (choice) => (grammarChoice.value = choice));
refresh().catch(reportError);
</script>

<template>
  <LoadingScreen v-if="!start" />
  <WorkbenchFrame v-else-if="start.hasProject" />
  <WelcomePage v-else :start @changed="refresh" />
  <CommandPalette />
  <GrammarChoiceDialog v-if="grammarChoice" :choice="grammarChoice" @chosen="chooseGrammar" />
  <QuestionDialog v-if="questions.length > 0" :key="questions[0].id" :question="questions[0]" />
  <NoticeList />
</template>
