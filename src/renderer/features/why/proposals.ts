import type { QueryOutput } from '../../../preload/api';
import { notify } from '../../frame/notices';
import { useWorkspace } from '../../workspace/workspace';

export type Proposal = Omit<QueryOutput<'why.prefer'>[number], 'title' | 'slips'>;

/** It shows the edit, so that Undo has that file in front. */
export function applyProposal({ file, version }: Proposal): void {
  const workspace = useWorkspace();
  const [old, text = ''] = [workspace.texts[file], version[file]];
  const undo = workspace.setTexts({ [file]: text });
  let start = 0;
  while (start < text.length && text[start] === old?.[start]) start++;
  workspace.reveal(file, { start, end: start }, { focus: false });
  const message = `${old === undefined ? 'Added' : 'Changed'} ${workspace.fileNames[file]}.`;
  notify(message, { action: { label: 'Undo', run: undo } });
}
