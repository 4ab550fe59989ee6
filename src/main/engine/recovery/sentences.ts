// The sentences of the papers' LR methods, and of the check of names.
import { fragment, sentence } from '../runtime/messages/fact';

export const stops = fragment('stops', 'parsing stops: {reason}');
export const noSynchronisingToken = fragment(
  'no-synchronising-token',
  'no synchronising token lets it go on',
);
export const noNonterminal = fragment(
  'no-nonterminal',
  'none of the chosen nonterminals can begin here',
);
export const noFollower = fragment('no-follower', 'no later token can follow {phrases}');
export const noRoutine = fragment('no-routine', 'no routine applies');
export const noInput = fragment('no-input', 'the input is at its end');
export const noErrorRule = fragment('no-error-rule', 'no rule with the error token applies here');
export const aborted = fragment('aborted', 'an action calls YYABORT');
export const refusedPhrase = sentence(
  'refused-phrase',
  'the action of this {phrase} calls {macro}',
);
export const endlessRecovery = fragment(
  'endless-recovery',
  "Bison's parser would loop for ever here, as its recovery consumes no token",
);
export const changeOnLine = fragment('change-on-line', '{change} on line {line}');
export const repairHere = fragment('repair-here', 'the repair is made here, on line {line}');
export const repairChanged = fragment(
  'repair-changed',
  'this changes the repair of the error before',
);
export const asLikely = fragment('as-likely', 'as likely: {change}');
export const undeclaredName = sentence(
  'undeclared-name',
  '{name} is not declared; it is taken as {kind} from here on',
);
export const undeclaredNameNear = sentence(
  'undeclared-name.near',
  '{name} is not declared; it is taken as {kind} from here on; did you mean {other}?',
);
export const redeclaredName = sentence('redeclared-name', '{name} is declared twice in one scope');
export const misusedName = sentence(
  'misused-name',
  '{name} is used as {use}, but its kind is {kind}',
);
export const declared = fragment('declared', '{name} became {kind} here');
export const writeName = fragment('write-name', 'write {name}');
