// The words of an entry as a user types them into a form. There, only the known parameters are
// special: any other brace is text, and `{{found}` is the text `{found}`.
import { ENTRY_PARAMETERS } from '../../recovery/catalogue/config';
import type { Report } from '../../runtime/report';

export const WORD_FIELDS = ['message', 'help', 'code'] as const;
export type Words = Record<(typeof WORD_FIELDS)[number], string>;

const NEIGHBOURS = ['{found}', '{previous}'];
const SEPARATOR = '\u001f';
const isKnown = (name: string): boolean => ENTRY_PARAMETERS.some((known) => known === name);

/** Words that make a report tell the values of the parameters. */
export const PROBE = { help: NEIGHBOURS.join(SEPARATOR) };

export function asTemplate(typed: string): string {
  return typed.replace(/\{(\w+)\}/g, (word, name: string) => (isKnown(name) ? word : `{${word}`));
}

export function asTyped(template: string): string {
  return template.replace(/\{(\{(\w+)\})/g, (both, word: string, name: string) =>
    isKnown(name) ? both : word,
  );
}

/**
 * A message as typed words, with parameters for the tokens around the error that it quotes. One that
 * is also `wanted` there, or stands on both sides, may be quoted for another reason, and stays.
 */
export function withParameters(
  message: string,
  wanted: readonly string[],
  probed?: Report,
): string {
  let typed = message.replace(/\{(\w+)\}/g, (word, name: string) =>
    isKnown(name) ? `{${word}` : word,
  );
  const values = probed?.help?.split(SEPARATOR) ?? [];
  values.forEach((value, index) => {
    const isQuoted = /^[^\p{L}\p{N}].+[^\p{L}\p{N}]$/u.test(value);
    if (!isQuoted || wanted.includes(value.slice(1, -1)) || values[1 - index] === value) return;
    typed = typed.replace(value, NEIGHBOURS[index]);
  });
  return typed;
}
