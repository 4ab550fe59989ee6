import { bridge } from '../bridge/request';

export const isMac = bridge.platform === 'darwin';
const MAC_SYMBOLS = new Map(Object.entries({ Mod: '⌘', Shift: '⇧', Alt: '⌥', Ctrl: '⌃' }));

export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.split('+');
  const has = (modifier: string): boolean => parts.includes(modifier);
  return (
    parts[parts.length - 1].toLowerCase() === keyOf(event) &&
    event.ctrlKey === (has('Ctrl') || (!isMac && has('Mod'))) &&
    event.metaKey === (isMac && has('Mod')) &&
    event.shiftKey === has('Shift') &&
    event.altKey === has('Alt') &&
    // On Windows, AltGr reports itself as Ctrl+Alt while it types a character.
    !event.getModifierState('AltGraph')
  );
}

export function formatShortcut(shortcut: string): string {
  if (!isMac) return shortcut.replace('Mod', 'Ctrl');
  return shortcut.replace(/(\w+)\+/g, (_, modifier: string) => MAC_SYMBOLS.get(modifier) ?? '');
}

/** Where Shift, Option or the layout has changed the character, the key's place names it. */
function keyOf({ key, code }: KeyboardEvent): string {
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return (place && !/^[a-z\d]$/i.test(key) ? place : key.replace(/^Arrow/, '')).toLowerCase();
}
