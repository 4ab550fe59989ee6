// Recovery from undeclared names, on top of any strategy: a name is reported once and then entered
// with the kind that its use implies. It reads the tree, and so the text as repaired.
import { FlatTree } from '../../runtime/flat-tree';
import { verbatim } from '../../runtime/messages/fact';
import { say, stating } from '../../runtime/messages/say';
import { joined } from '../../runtime/messages/lists';
import * as common from '../../runtime/messages/sentences';
import * as says from '../sentences';
import type { ParseRun } from '../../runtime/parse-run';
import type { Strategy } from '../../runtime/parser';
import { NAMES_METHOD, type Note, type ReportFields } from '../../runtime/report';
import type { NameMark, NamesConfig } from './config';
import { nameEvents, type Occurrence, UNKNOWN } from './name-events';
import { type NameEntry, SymbolTable } from './symbol-table';

type Finding = Pick<ReportFields, 'message' | 'code' | 'notes' | 'alternatives'> & {
  action: string;
};

export function withNames(strategy: Strategy, config: NamesConfig): Strategy {
  const rules = new Map(config.rules.map((marked) => [marked.rule, marked]));
  return (run) => {
    const tree = (run.tree ??= new FlatTree());
    strategy(run);
    const table = new SymbolTable(run.language.ignoresCase);
    for (const entry of config.predeclared) table.declare(entry);
    table.open();
    for (const event of nameEvents(run, tree, config.terminal, rules)) {
      if (typeof event === 'number') table.open();
      else if (event === 'close') table.close();
      else if (event.mark !== UNKNOWN) report(run, event, check(run, table, event, event.mark));
      // It may have been a declaration, so its later uses are not blamed.
      else if (!table.find(event.name)) table.enter({ name: event.name });
    }
  };
}

function check(
  run: ParseRun,
  table: SymbolTable,
  found: Occurrence,
  mark: NameMark,
): Finding | undefined {
  const { name, start: offset } = found;
  const { role, kinds } = mark;
  if (role !== 'use') {
    const earlier = table.declare({ name, kind: kinds[0], offset }, role === 'declareOutside');
    const said = stating(run, says.redeclaredName(name));
    return (
      earlier && { ...said, notes: noteOn(run, earlier), action: 'keeps the first declaration' }
    );
  }
  const entry = table.find(name);
  if (!entry) return enterUndeclared(run, table, found, kinds);
  if (entry.kind === undefined || kinds.includes(entry.kind)) return undefined;
  if (entry.misuses?.has(kinds[0])) return undefined;
  (entry.misuses ??= new Set()).add(kinds[0]);
  return {
    ...stating(
      run,
      says.misusedName(name, joined(kinds.map(verbatim), common.or), verbatim(entry.kind)),
    ),
    notes: noteOn(run, entry),
    action: 'remembers this misuse, so as not to report it again',
  };
}

function enterUndeclared(
  run: ParseRun,
  table: SymbolTable,
  found: Occurrence,
  kinds: readonly string[],
): Finding {
  const { name, start, end } = found;
  const [kind] = kinds;
  const nearest = table.nearest(name, kinds);
  table.enter({ name, kind, offset: start });
  const action = `enters it as ${kind}, so as not to report it again`;
  if (nearest === undefined)
    return { ...stating(run, says.undeclaredName(name, verbatim(kind))), action };
  const title = say(run, says.writeName(nearest));
  return {
    ...stating(run, says.undeclaredNameNear(name, verbatim(kind), nearest)),
    alternatives: [{ title, edits: [{ start, end, insert: nearest }] }],
    action,
  };
}

function noteOn(run: ParseRun, { name, kind = '', offset }: NameEntry): Note[] {
  if (offset === undefined) return [];
  return [{ offset, severity: 'note', message: say(run, says.declared(name, verbatim(kind))) }];
}

function report(run: ParseRun, { name, start, end }: Occurrence, finding?: Finding): void {
  if (!finding) return;
  const { action, ...fields } = finding;
  const made = run.report({ ...fields, start, end, method: NAMES_METHOD });
  if (!run.options.explain) return;
  const detail = `This is no syntax error. The check of names ${action}.`;
  const attempts = [{ title: 'Symbol table', detail, candidates: [] }];
  made.trace = { stack: [], stackHidden: 0, window: [{ number: 1, text: name }], attempts };
}
