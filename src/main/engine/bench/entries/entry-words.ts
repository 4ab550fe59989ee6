// The words of an entry as a user types them into a form. There, only the known parameters are
// special: any other brace is text, and `{{found}` is the text `{found}`.
import { ENTRY_PARAMETERS } from '../../recovery/catalogue/config';
import type { Report } from '../../runtime/report';

export const WORD_FIELDS = ['message', 'help', 'code'] as const;
export type Words = Record<(typeof WORD_FIELDS)[number], string>;

const KNOWN = `(?:${ENTRY_PARAMETERS.join('|')})\\}`;
const NEIGHBOURS = ['{found}', '{previous}', '{next}'];
const SEPARATOR = '\u001f';

/** Words that make a report tell the values of the parameters. */
export const PROBE = { help: NEIGHBOURS.join(SEPARATOR) };

export function asTemplate(typed: string): string {
  const brace = new RegExp(`\\{\\{?${KNOWN}|(\\{)(?=\\w+\\}|\\{)`, 'g');
  return typed.replace(brace, (kept, plain?: string) => (plain ? '{{' : kept));
}

export function asTyped(template: string): string {
  const doubled = new RegExp(`\\{\\{(${KNOWN})?`, 'g');
  return template.replace(doubled, (kept, parameter?: string) => (parameter ? kept : '{'));
}

/** A message as typed words, with parameters for the tokens around the error that it quotes. */
export function withParameters(message: string, probed?: Report): string {
  let typed = message.replace(new RegExp(`\\{${KNOWN}`, 'g'), '{$&');
  probed?.help?.split(SEPARATOR).forEach((value, index) => {
    // Where a message has a token twice, the first is what it asks for.
    const at = value === '' ? -1 : typed.lastIndexOf(value);
    if (at >= 0) typed = typed.slice(0, at) + NEIGHBOURS[index] + typed.slice(at + value.length);
  });
  return typed;
}
