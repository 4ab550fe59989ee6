import { FILE_ROLES } from '../../../common/snapshot';
import { formatScore } from '../../cases/looks';
import { useLayout } from '../../frame/layout';
import { notify } from '../../frame/notices';
import { ask } from '../../frame/questions';
import { useWorkspace } from '../../workspace/workspace';
import type { ScorePoint } from './score-history';

/** Shows what going back would change, and does it only then. */
export async function restoreBest(best: ScorePoint): Promise<void> {
  const workspace = useWorkspace();
  const { texts, fileNames } = workspace;
  const differing = FILE_ROLES.filter((role) => best.texts[role] !== texts[role]);
  const restored = differing.filter((role) => role in best.texts);
  const added = differing.filter((role) => !(role in best.texts)).map((role) => fileNames[role]);
  const kept = added.length > 0 ? ` What you have added since stays: ${added.join(', ')}.` : '';
  if (restored.length === 0) return notify(`No file that scored best has changed.${kept}`);
  const answer = await ask({
    title: `Go back to the score of ${formatScore(best.score)}?`,
    detail: `The lines marked − go, and those marked + come back.${kept}`,
    changes: restored.map((role) => ({
      name: fileNames[role],
      before: texts[role] ?? '',
      after: best.texts[role] ?? '',
    })),
    choices: ['Cancel', 'Go Back'],
  });
  if (answer === 'Cancel') return;
  // A file can change on disk while the question is open.
  if (texts !== workspace.texts) return restoreBest(best);
  const undo = workspace.setTexts(best.texts);
  useLayout().show(restored[0], { focus: true });
  const names = restored.map((role) => fileNames[role]).join(', ');
  notify(`Restored ${names}.`, { action: { label: 'Undo', run: undo } });
}
