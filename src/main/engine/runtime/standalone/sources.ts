// Includes and line markers in an exported parser. Only a project that has them gets this bundle.
import type { Diagnostic } from '../diagnostic';
import type { IncludeReader } from '../sources/include-reader';
import { withOrigin } from '../sources/origin';
import { parseSources, refusing, type SourcesConfig } from '../sources/parse-sources';
import type { SourceMap } from '../sources/source-map';
import type { ParseOptions } from './api';
import type { Extension } from './index';

export function withSources(config: SourcesConfig): Extension {
  return {
    parse: (parse, tables, program, options, more) =>
      parseSources(
        { config, tables, program, reader: readerOf(options), caret: more.caret },
        (map, mapped) => parse(map.text, hooksOn(map, options), { ...more, ...mapped }),
      ),
    forEditor: (diagnostic): Diagnostic => ({
      ...inProgram(diagnostic),
      notes: diagnostic.notes.map(inProgram),
    }),
  };
}

function readerOf({ include, file }: ParseOptions): IncludeReader {
  if (!include) return refusing('parse was given no "include" option');
  return {
    program: file,
    read(name, from): ReturnType<IncludeReader['read']> {
      const found = include(name, from) ?? undefined;
      if (typeof found === 'string') return { file: name, text: found };
      if (!found || (typeof found.file === 'string' && typeof found.text === 'string'))
        return found;
      throw new TypeError('the "include" option must return a text, or {file, text}');
    },
  };
}

/** The caller's hooks run on the spliced text, and are told offsets of the program. */
function hooksOn(map: SourceMap, options: ParseOptions): ParseOptions {
  if (!map.hasIncludes) return options;
  return {
    ...options,
    actions: wrapEach(options.actions, (action) => (values, range) => {
      return action(values, map.inProgram(range));
    }),
    classify: wrapEach(options.classify, (hook) => (text, start) => {
      return hook(text, map.inProgram({ start, end: start }).start);
    }),
  };
}

function wrapEach<Hook>(
  hooks: Record<string, Hook | undefined> | undefined,
  wrap: (hook: Hook) => Hook,
): Record<string, Hook | undefined> | undefined {
  const entries = hooks && Object.entries(hooks);
  return entries && Object.fromEntries(entries.map(([name, hook]) => [name, hook && wrap(hook)]));
}

function inProgram<Said extends Diagnostic | Diagnostic['notes'][number]>(said: Said): Said {
  return { ...said, ...said.inProgram, message: withOrigin(said.message, said) };
}
