// People edit specs and profiles, so a tuned one is sealed with a checksum, which an edit breaks.
import { createHash } from 'node:crypto';
import { messageOf, templateOf } from '../engine/spec/message-text';
import { readSyntax } from '../engine/spec/read-syntax';
import { standardMessage } from '../engine/spec/standard-messages';
import { MODEL_LISTS, OFF_MARK, type PieceSyntax, valuesOf } from '../engine/spec/syntax';
import { hasErrors } from '../engine/text/problem';

const SEAL = 'Tuned by Emend, checksum ';
const CHECKSUM = new RegExp(`(?<=${SEAL})[0-9a-f]{8}`);
const SEAL_LINES = new RegExp(`^-- ${SEAL}[0-9a-f]{8}$\\n?`, 'gm');
/** Counts of phrases, packed as only the tuner writes them. */
const LEARNT_PHRASES = /^ {2}"phrases": \[\n {4}\[\d+,\d/m;
const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|(--.*)/g;

export function sealTuning(text: string, role: 'spec' | 'profile'): string {
  const seal = SEAL + '0'.repeat(8);
  const sealed =
    role === 'spec'
      ? `${text.replace(SEAL_LINES, '').trimEnd()}\n\n-- ${seal}\n`
      : text.replace(/\n\}\n$/, `,\n  "seal": "${seal}"\n}\n`);
  return sealed.replace(CHECKSUM, checksumOf(sealed));
}

/**
 * The first release set no seal. Its profiles are known by their layout, and its specs by having no
 * comment or message but those of `origin` and the standard ones.
 */
export function isUntouchedTuning(text: string, origin?: string): boolean {
  const stated = CHECKSUM.exec(text)?.[0];
  if (stated) return stated === checksumOf(text);
  if (LEARNT_PHRASES.test(text)) return true;
  if (origin === undefined) return false;
  const inherited = new Set(wordingOf(origin));
  return wordingOf(text)?.every((words) => inherited.has(words)) ?? false;
}

function checksumOf(text: string): string {
  return createHash('sha256').update(text.replace(CHECKSUM, '')).digest('hex').slice(0, 8);
}

/** What tuning never makes up. Undefined if the text is no spec. */
function wordingOf(text: string): string[] | undefined {
  const { syntax, problems } = readSyntax(text);
  if (hasErrors(problems)) return undefined;
  const wording = ({ pieces }: { pieces: PieceSyntax[] }): string => templateOf(messageOf(pieces));
  const models = MODEL_LISTS.flatMap((list) =>
    syntax.models[list].filter(
      (model) => wording(model) !== standardMessage(valuesOf(model.items), list),
    ),
  );
  const matches = [...text.replaceAll(OFF_MARK, '').matchAll(STRING_OR_COMMENT)];
  return [
    ...[...Object.values(syntax.entries), ...models].map(wording),
    ...matches.flatMap(([, comment]) => comment ?? []),
  ];
}
