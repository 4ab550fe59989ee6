import { registerCommands, runCommand } from './commands';
import { useHistory } from './history';
import { isMac } from './shortcuts';

/** On a Mac, Option and an arrow move by words. */
const MODIFIERS = isMac ? 'Mod+Alt' : 'Alt';
export const BACK_SHORTCUT = `${MODIFIERS}+Left`;
export const FORWARD_SHORTCUT = `${MODIFIERS}+Right`;

/** The buttons at the side of a mouse. */
const BUTTON_COMMANDS = new Map([
  [3, 'history.back'],
  [4, 'history.forward'],
]);

export function registerHistoryCommands(): void {
  const history = useHistory();
  registerCommands(
    {
      id: 'history.back',
      title: 'Go Back',
      shortcut: BACK_SHORTCUT,
      menu: ['Edit', '6'],
      isEnabled: () => history.canGoBack,
      run: history.back,
    },
    {
      id: 'history.forward',
      title: 'Go Forward',
      shortcut: FORWARD_SHORTCUT,
      menu: ['Edit', '6'],
      isEnabled: () => history.canGoForward,
      run: history.forward,
    },
  );
  window.addEventListener('mouseup', ({ button }) => {
    const id = BUTTON_COMMANDS.get(button);
    if (id && !document.querySelector('dialog:modal')) void runCommand(id);
  });
}
