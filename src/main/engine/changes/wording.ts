// What the command line and the window both say of a change.
import { count } from '../text/count';
import type { Blame } from './blame';
import type { LanguageChange } from './compare-languages';
import type { ConflictChanges } from './conflict-changes';
import { DIFFERENCE_KINDS, type DifferenceKind } from './difference';

const EFFECTS: Record<DifferenceKind, string> = {
  lost: 'lost',
  gained: 'gained',
  regrouped: 'grouped differently',
};

/** `2 conflicts gone, 0 new; the parser acts the same` */
export function headlineOf({ gone, added }: ConflictChanges, change: LanguageChange): string {
  const verdict = verdictOf(change);
  if (gone + added === 0) return verdict[0].toUpperCase() + verdict.slice(1);
  return `${count(gone, 'conflict')} gone, ${count(added, 'new', 'new')}; ${verdict}`;
}

function verdictOf({ verdict, differences }: LanguageChange): string {
  if (verdict === 'same') return 'the parser acts the same';
  if (verdict === 'unknown') return 'whether the parser acts the same is unknown';
  const effects = DIFFERENCE_KINDS.filter((kind) => differences.some((it) => it.kind === kind)).map(
    (kind) => EFFECTS[kind],
  );
  const last = effects.pop();
  return `programs are ${effects.length > 0 ? `${effects.join(', ')} and ${last}` : last}`;
}

/** How the verdict was reached, and how far it can be trusted. */
export function groundsOf(change: LanguageChange): string {
  const { verdict, searchedTokens, isExhaustive, valid, obstacle, recoversDifferently } = change;
  const short = `programs of up to ${count(searchedTokens ?? 0, 'token')}`;
  const sentences: string[] = [];
  if (verdict === 'same') {
    sentences.push(
      'It is proved that both accept the same programs, and group them alike. Actions are not compared.',
    );
    if (recoversDifferently)
      sentences.push('The rules with the token error may recover differently.');
  } else if (verdict === 'unknown') {
    sentences.push(`There is no proof, since ${obstacle}.`);
    if (isExhaustive) sentences.push(`All ${short} were tried, and some longer ones.`);
    else if (searchedTokens !== undefined)
      sentences.push(`The search reached ${short}, but could not try every text of that length.`);
    if (change.probed)
      sentences.push(
        `${count(change.probed, 'whole text was', 'whole texts were')} parsed by both, and none differs.`,
      );
  } else if (isExhaustive && (searchedTokens ?? 0) > 1) {
    sentences.push(`Among ${short}, there is no other kind of difference, and no shorter example.`);
  } else {
    sentences.push(
      'These are the shortest examples found. There may be shorter ones, and other kinds.',
    );
  }
  if (valid) {
    const differing =
      valid.differing === 0 ? 'none differs' : count(valid.differing, 'differs', 'differ');
    sentences.push(`Of ${count(valid.programs, 'valid program')}, ${differing}.`);
  }
  return sentences.join(' ');
}

export function describeBlame({ culprit, members }: Blame): string {
  const subject = count(members.length, 'new conflict');
  if (!culprit) return `${subject}, with no one rule to blame`;
  return `${subject} ${members.length === 1 ? 'comes' : 'come'} from ${culprit}`;
}
