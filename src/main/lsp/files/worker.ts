/** The thread that answers for the files of projects. */
import { isDeepStrictEqual } from 'node:util';
import type { Compilation } from '../../engine/compile/compilation';
import { Compiler } from '../../engine/compile/compiler';
import type { FileRole, ProjectSources } from '../../engine/compile/sources';
import { FileService } from '../../engine/editor/files/file-service';
import { ClientText } from '../answers/client-text';
import type { Question } from '../backend';
import { takeJobs } from '../thread';
import { FILE_ANSWERS } from './answers';

export interface ProjectFile {
  name: string;
  uri: string;
  /** Null if it is as on disk, and not open. */
  version: number | null;
  text: string;
}

export interface FileQuestion extends Omit<Question, 'document'> {
  role: FileRole;
  files: Partial<Record<FileRole, ProjectFile>>;
  code?: ProjectSources['code'];
}

const NO_GRAMMAR = { name: 'grammar.y', text: '' };

const compiler = new Compiler();
let last: Compilation | undefined;

takeJobs(({ method, params, client, role, files, code }: FileQuestion) => {
  const texts: Record<string, ClientText> = {};
  const sources: ProjectSources = { grammar: NO_GRAMMAR, code };
  for (const [key, { name, uri, version, text }] of Object.entries(files)) {
    texts[key] = new ClientText(uri, version, text);
    sources[key as FileRole] = { name, text: texts[key].text };
  }
  if (!last || !isDeepStrictEqual(last.sources, sources)) last = compiler.compile(sources);
  const service = new FileService(last, role);
  const other = (file: string): ClientText => texts[file];
  return FILE_ANSWERS[method]?.({ service, text: texts[role], client, other }, params as never);
});
