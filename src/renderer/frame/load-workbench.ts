import type { Component } from 'vue';
import { bridge, request } from '../bridge/request';
import { catchUp, followDisk } from '../workspace/disk-changes';
import { useWorkspace } from '../workspace/workspace';
import { notify } from './notices';
import WorkbenchFrame from './WorkbenchFrame.vue';

/** The frame and every feature may take it for granted that the project is there. */
export async function loadWorkbench(): Promise<Component> {
  const project = await request('readProject', {});
  useWorkspace().load(project);
  bridge.on('diskChanged', followDisk);
  bridge.on('codeChanged', () => useWorkspace().codeVersion++);
  bridge.on('lexerCommandChanged', (line) => {
    useWorkspace().lexerCommand = line;
    useWorkspace().codeVersion++;
  });
  for (const { message, severity } of project.notices) notify(message, { severity });
  void catchUp();
  return WorkbenchFrame;
}
