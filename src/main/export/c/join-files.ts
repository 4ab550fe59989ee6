// Makes one file of the C library's many, each after those that it includes.
import { posix } from 'node:path';
import type { Sections } from './pools';

const ROOT = '../../c-library/';
const FILES = import.meta.glob<string>('../../c-library/**/*.[ch]', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const OWN_INCLUDE = /^#include "(.*\.c)"\n/gm;
const GENERATED_INCLUDE = /^#include "generated\/(.*)\.h"\n/gm;
/** The joined file includes the header once, at its top. */
const NEEDLESS = /^#pragma once\n|^#include ".*emend\.h"\n/gm;

export function libraryFile(path: string): string {
  return FILES[ROOT + path].replaceAll('\r\n', '\n');
}

export function joinFiles(entry: string): string {
  const seen = new Set<string>();
  const join = (path: string): string => {
    if (seen.has(path)) return '';
    seen.add(path);
    const text = libraryFile(path);
    const included = [...text.matchAll(OWN_INCLUDE)].map(([, name]) =>
      join(posix.join(posix.dirname(path), name)),
    );
    const own = text.replace(OWN_INCLUDE, '').replace(NEEDLESS, '').trim();
    return included.join('') + (path === entry ? '' : `\n// ======== ${path}\n\n${own}\n`);
  };
  return join(entry);
}

export function withSections(code: string, sections: Sections): string {
  return code.replace(GENERATED_INCLUDE, (_, name: string) => sections[name]);
}
