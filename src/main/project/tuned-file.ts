// People edit specs and profiles, so a tuned one is sealed with a checksum, which an edit breaks.
import { createHash } from 'node:crypto';

const SEAL = 'Tuned by Emend, checksum ';
const CHECKSUM = new RegExp(`(?<=${SEAL})[0-9a-f]{8}`);
const SEAL_LINES = new RegExp(`^-- ${SEAL}[0-9a-f]{8}$\\n?`, 'gm');
/** Counts of phrases, packed as only the tuner writes them. */
const LEARNT_PHRASES = /^ {2}"phrases": \[\n {4}\[\d+,\d/m;

export function sealTuning(text: string, role: 'spec' | 'profile'): string {
  const seal = SEAL + '0'.repeat(8);
  const sealed =
    role === 'spec'
      ? `${text.replace(SEAL_LINES, '').trimEnd()}\n\n-- ${seal}\n`
      : text.replace(/\n\}\n$/, `,\n  "seal": "${seal}"\n}\n`);
  return sealed.replace(CHECKSUM, checksumOf(sealed));
}

/** The first release set no seal. Its profiles are known by their layout; its specs look like anyone's. */
export function isUntouchedTuning(text: string): boolean {
  const stated = CHECKSUM.exec(text)?.[0];
  return stated ? stated === checksumOf(text) : LEARNT_PHRASES.test(text);
}

function checksumOf(text: string): string {
  return createHash('sha256').update(text.replace(CHECKSUM, '')).digest('hex').slice(0, 8);
}
