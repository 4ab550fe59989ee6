import type { CType } from '../../c/syntax';
import { excerpt } from '../../text/excerpt';
import { nearestSpelling } from '../../text/spelling';
import type { LexerSettings } from '../lexer-options';
import type { ManifestFault } from '../stated-filters';
import type { SlicedProgram } from './sliced-program';
import { nameKey } from './flows';

/** `options.modern` and `modern` are one name, since fields go by their names alone. */
export function statedVariables({ variables = {} }: LexerSettings): Map<string, string> {
  return new Map(
    Object.entries(variables).map(([name, value]) => [
      bare(name),
      `${typeof value === 'boolean' ? +value : value}`,
    ]),
  );
}

/** The names that the manifest's `variables` may well have. Adds a fault for each that has no effect. */
export function settableVariables(
  { linker, relevant, start }: SlicedProgram,
  { variables = {} }: LexerSettings,
  faults: ManifestFault[],
): string[] {
  const deciding = linker.names.filter(({ id }) => relevant.has(nameKey(id)));
  const macros = linker.units.all.flatMap(({ preprocessor }) => [...preprocessor.tested]);
  const known = new Set([...deciding.map(({ text }) => text), ...macros]);
  for (const name of Object.keys(variables).filter((it) => !known.has(bare(it)))) {
    const nearest = nearestSpelling(bare(name), known);
    const message = `no token depends on ${excerpt(name)}${nearest ? `; did you mean ${nearest}?` : ''}`;
    faults.push({
      path: ['variables', name],
      severity: 'warning',
      code: 'manifest-variables',
      message,
    });
  }
  const isScalar = (type: CType | undefined): boolean =>
    !type || linker.types.shapeOf(type) === 'number';
  const settable = deciding.filter(
    ({ id, text, variable }) =>
      start.settable.has(id) && isScalar(variable?.type ?? linker.types.fields.get(text)?.type),
  );
  return [...new Set(settable.map(({ text }) => text))];
}

function bare(name: string): string {
  return name.replace(/^.*(\.|->|::)/, '');
}
