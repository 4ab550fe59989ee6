import { watch } from 'vue';
import { FILE_ROLES } from '../../../common/snapshot';
import { setMarkers } from '../../editor/markers';
import { defineFeature, type Badge } from '../../frame/feature';
import { useProjectStatus } from '../../workspace/project-status';
import { useWorkspace } from '../../workspace/workspace';
import { applyFix } from './apply-fix';
import BuildStatus from './BuildStatus.vue';
import ProblemsPane from './ProblemsPane.vue';

export default defineFeature({
  views: [
    {
      id: 'problems',
      title: 'Problems',
      icon: 'warning',
      component: ProblemsPane,
      group: 'panel',
      order: 90,
      shortcut: 'Mod+Shift+M',
      badge(): Badge | undefined {
        const { errorCount, warningCount } = useProjectStatus();
        const text = errorCount + warningCount;
        return text > 0 ? { text, tone: errorCount > 0 ? 'error' : 'warning' } : undefined;
      },
    },
  ],
  statusItems: [{ side: 'left', order: 10, component: BuildStatus }],
  setup() {
    const workspace = useWorkspace();
    const status = useProjectStatus();
    watch(
      () => status.problems,
      (problems) => {
        for (const role of FILE_ROLES) {
          const model = workspace.models[role];
          if (model)
            setMarkers(
              model,
              problems.filter(({ file }) => file === role),
              // The other file may have changed since, and then the fix's offsets are wrong.
              (fix) => !status.query.isRunning && applyFix(role, fix),
            );
        }
      },
      { flush: 'sync' },
    );
  },
});
