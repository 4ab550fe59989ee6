import { defineFeature, type Badge, type Bookmark } from '../../frame/feature';
import { bookmarkOf } from '../../frame/history';
import { useProjectStatus } from '../../workspace/project-status';
import ConflictsPane from './ConflictsPane.vue';
import { markConflictsOnRules } from './rule-marks';
import { useConflicts } from './store';

export default defineFeature({
  views: [
    {
      id: 'conflicts',
      title: 'Conflicts',
      icon: 'git-compare',
      component: ConflictsPane,
      group: 'panel',
      order: 50,
      edits: 'grammar',
      bookmark: (): Bookmark =>
        bookmarkOf(
          () => useConflicts().index,
          (index) => (useConflicts().index = index),
        ),
      badge(): Badge | undefined {
        const text = useProjectStatus().counts?.conflicts;
        return text ? { text, tone: 'warning' } : undefined;
      },
    },
  ],
  setup: markConflictsOnRules,
});
