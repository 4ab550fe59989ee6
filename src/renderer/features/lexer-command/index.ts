import { request } from '../../bridge/request';
import { registerCommands } from '../../frame/commands';
import { defineFeature } from '../../frame/feature';
import { useWorkspace } from '../../workspace/workspace';
import CommandDialog from './CommandDialog.vue';
import CommandStatus from './CommandStatus.vue';
import { isEditingCommand } from './store';

export default defineFeature({
  statusItems: [{ side: 'left', order: 12, component: CommandStatus }],
  overlays: [CommandDialog],
  setup(): void {
    registerCommands(
      {
        id: 'lexerCommand.edit',
        title: 'Lexer Command…',
        menu: ['Project', '1'],
        run: () => (isEditingCommand.value = true),
      },
      {
        id: 'lexerCommand.forget',
        title: 'Forget the Lexer Command',
        menu: ['Project', '1'],
        isEnabled: () => useWorkspace().lexerCommand !== undefined,
        run: () => request('forgetLexerCommand', {}),
      },
    );
  },
});
