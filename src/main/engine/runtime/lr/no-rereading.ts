/** `rereading.ts` for the export of a lexer with one state, which no edit changes. So no tail is asked of it. */
export class Rereading {
  keepsState(): boolean {
    return true;
  }
}
