import type { FileRole } from '../../preload/api';
import { useWorkspace } from './workspace';

/** `calc.y:12:5`. */
export function placeOf({ file, start }: { file: FileRole; start: number }): string {
  const workspace = useWorkspace();
  const position = workspace.models[file]?.getPositionAt(start);
  return `${workspace.fileNames[file]}:${position?.lineNumber ?? 1}:${position?.column ?? 1}`;
}
