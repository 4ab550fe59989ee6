// Arguments: exported parser, input file, and `tree` or not. Prints what the whole process took:
// microseconds of processor time, and its peak in kB.
import { readFileSync } from 'node:fs';
import { peakKilobytes } from '../suite';
import { loadExport } from './export-example';

const [path, file, mode] = process.argv.slice(2);
const { parse } = await loadExport(path);
parse(readFileSync(file, 'utf8'), { tree: mode === 'tree' });
const { user, system } = process.cpuUsage();
console.log(user + system, peakKilobytes());
