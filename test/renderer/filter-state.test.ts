import { expect, test } from 'vitest';
import { lrContextOf } from '../../src/main/engine/explain/lr-context';
import { searchStates } from '../../src/main/engine/explain/states/search-states';
import { viewState } from '../../src/main/engine/explain/states/state-view';
import { filterState } from '../../src/renderer/features/states/filter-state';
import { compiled } from '../engine/explain/support';

const GRAMMAR = `%token AS CASE CAST NAME
%%
query: column AS NAME | column CASE | column ;
column: NAME | NAME CAST kind | NAME suffix ;
suffix: '!' ;
kind: NAME ;`;

function filtered(filter: string): string[] {
  const context = lrContextOf(compiled(GRAMMAR))!;
  const [{ state }] = searchStates(context.automaton, 'NAME . CAST');
  const { kernel, closure, actions } = filterState(viewState(context, state), filter);
  return [
    ...[...kernel, ...closure].map(({ text, lookaheads }) => `${text} [${lookaheads?.join(' ')}]`),
    ...actions.map((group) => `${group.symbols.join(' ')}: ${group.actions[0].kind}`),
  ];
}

const ALL = '[$end AS CASE]';

test.each([
  ['AS', ['column: NAME • [AS]', 'AS: reduce']],
  [
    'cas',
    ['column: NAME • [CASE]', `column: NAME • CAST kind ${ALL}`, 'CASE: reduce', 'CAST: shift'],
  ],
  ['suffix', [`column: NAME • suffix ${ALL}`, `suffix: • '!' ${ALL}`, 'suffix: goto']],
  [" .  '!'", [`suffix: • '!' ${ALL}`]],
  ['reduce', ['$end AS CASE: reduce']],
  ['nothing', []],
])('the filter %j leaves %j', (filter, expected) => {
  expect(filtered(filter)).toEqual(expected);
});
