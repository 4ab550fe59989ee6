import { runQuery } from '../../bridge/run-query';
import { registerCommands } from '../../frame/commands';
import { defineFeature } from '../../frame/feature';
import { notify } from '../../frame/notices';
import { useProjectStatus } from '../../workspace/project-status';
import { useWorkspace } from '../../workspace/workspace';
import { currentEditor } from '../documents/current-editor';
import ChangesPane from './ChangesPane.vue';
import ChangeStatus from './ChangeStatus.vue';
import FixDialogs from './FixDialogs.vue';
import { useChanges } from './store';

async function inlineAtCursor(): Promise<void> {
  const workspace = useWorkspace();
  const { texts, models } = workspace;
  const { editor, position } = currentEditor.value ?? {};
  const isInGrammar = position && editor?.getModel() === models.grammar;
  const offset = (isInGrammar && models.grammar?.getOffsetAt(position)) || 0;
  const proposal = await runQuery('fixes.inlining', { offset }, { background: true });
  if ('obstacle' in proposal) notify(proposal.obstacle, { severity: 'warning', stays: false });
  else if (workspace.texts === texts) useChanges().preview = proposal.offer;
}

export default defineFeature({
  views: [
    {
      id: 'changes',
      title: 'Changes',
      icon: 'diff',
      component: ChangesPane,
      group: 'panel',
      order: 55,
      startsClosed: true,
      edits: 'grammar',
    },
  ],
  statusItems: [{ side: 'left', order: 11, component: ChangeStatus }],
  overlays: [FixDialogs],
  setup() {
    const changes = useChanges();
    const isEnabled = (): boolean => !!useProjectStatus().counts;
    registerCommands(
      {
        id: 'fix.rank',
        title: 'Rank the Operators…',
        menu: ['Project', '3 fixes'],
        isEnabled,
        run: () => (changes.isRanking = true),
      },
      {
        id: 'fix.inline',
        title: 'Inline the Nonterminal…',
        menu: ['Project', '3 fixes'],
        isEnabled,
        run: inlineAtCursor,
      },
    );
  },
});
