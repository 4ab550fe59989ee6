import { factsOf } from '../runtime/messages/fact';

/** Those of the papers' LR methods, and of the check of names. */
export const METHOD_SENTENCES = {
  stops: 'parsing stops: {reason}',
  'no-synchronising-token': 'no synchronising token lets it go on',
  'no-nonterminal': 'none of the chosen nonterminals can begin here',
  'no-follower': 'no later token can follow {phrases}',
  'no-routine': 'no routine applies',
  'no-input': 'the input is at its end',
  'no-error-rule': 'no rule with the error token applies here',
  aborted: 'an action calls YYABORT',
  'refused-phrase': 'the action of this {phrase} calls {macro}',
  'endless-recovery': "Bison's parser would loop for ever here, as its recovery consumes no token",
  'change-on-line': '{change} on line {line}',
  'repair-here': 'the repair is made here, on line {line}',
  'repair-changed': 'this changes the repair of the error before',
  'as-likely': 'as likely: {change}',
  'undeclared-name': '{name} is not declared; it is taken as {kind} from here on',
  'undeclared-name.near':
    '{name} is not declared; it is taken as {kind} from here on; did you mean {other}?',
  'redeclared-name': '{name} is declared twice in one scope',
  'misused-name': '{name} is used as {use}, but its kind is {kind}',
  declared: '{name} became {kind} here',
  'write-name': 'write {name}',
} as const;

export const methodFact = factsOf(METHOD_SENTENCES);
