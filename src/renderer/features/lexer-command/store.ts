import { shallowRef } from 'vue';
import { useProjectStatus } from '../../workspace/project-status';

export const isEditingCommand = shallowRef(false);

/** Why the command gives no tokens at all, if it does not. */
export function commandFault(): string | undefined {
  return useProjectStatus().problems.find(({ code }) => code === 'lexer-command')?.message;
}
