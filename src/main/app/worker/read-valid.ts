import { isAbsolute, relative, sep } from 'node:path';
import {
  globForFolder,
  manifestGlobs,
  readValidPrograms,
  type ValidPrograms,
} from '../../project/valid-programs';
import type { Job } from './query';

/** From the disk each time, since other programs change them. */
export function readValid({ compilation, folders }: Job): ValidPrograms {
  const { sources, manifest } = compilation;
  const listed = folders.borrowsManifest ? [] : (manifest?.valid ?? []);
  const root = folders.project ?? folders.example;
  const own = root && sources.manifest ? manifestGlobs(root, sources.manifest, listed) : [];
  const others = folders.valid.map((base) => {
    return { glob: globForFolder(base, base), base, isConfined: true, origin: base };
  });
  const { programs, faults } = readValidPrograms([...own, ...others], root);
  const unsaved = own.length < listed.length ? ['save the project to give its globs a folder'] : [];
  return { programs, faults: [...unsaved, ...faults] };
}

/** From the project's folder, if it lies there. */
export function shortName({ folders }: Job, path: string): string {
  const root = folders.project ?? folders.example;
  const route = root ? relative(root, path) : path;
  return isAbsolute(route) || route.split(sep)[0] === '..' ? path : route;
}
