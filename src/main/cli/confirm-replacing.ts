import { UserError } from '../project/user-error';
import { canAsk, confirm } from './confirm';

/** Returns if the user, who must be at a terminal, agrees to lose what each of these files holds. */
export async function confirmReplacing(paths: readonly string[]): Promise<void> {
  if (paths.length === 0) return;
  const [verb, them] = paths.length > 1 ? ['hold', 'them'] : ['holds', 'it'];
  const fact = `${paths.join(' and ')} ${verb} text that Emend did not write`;
  if (!canAsk()) {
    throw new UserError(`${fact}: choose another --out, or replace ${them} with --force`);
  }
  if (!(await confirm(`${fact}. Replace ${them}?`))) throw new UserError('nothing is written');
}
