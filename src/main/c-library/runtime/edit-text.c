// Turns a change of tokens into edits of the text. Layout and comments stay, and a blank is added
// where a person would type one or where two tokens would otherwise run together.
#pragma once
#include "dfa.c"
#include "textless/tokens.c"

// Replaces the input tokens from `first` up to `next`, possibly none, with made-up ones.
typedef struct {
  // The two tokens before it, after repair; or `NO_TOKEN`.
  TokenId older, previous;
  TokenId first, next;
  Ints added;
} TokenChange;

static bool is_wordlike(int code) {
  return is_letter(code) || is_numeral(code) || is_among(code, "_\"'");
}

// People set these apart from their operands.
static bool is_operator(Text text) {
  int first = unit_at(text, 0);
  if (text.length == 1) return is_among(first, "-+*/%^<>=");
  bool assigns = text.length == 2 && text.at[1] == '=' && is_among(first, "-+*/:=!<>");
  return assigns || reads(text, "&&") || reads(text, "||");
}

// Its text, or else the placeholder that stands for it.
static Text written_token(const Run *run, TokenId token) {
  Text text = text_of(run, token);
  return text.at ? text : or_empty(text_by_id(TERMINALS[kind_of(run, token)].sample));
}

// Closers and separators go with the token before, and openers with the token after.
static int insertion_point(const Run *run, const TokenChange *change) {
  int at_next = range_of(run, change->next).start;
  if (change->previous == NO_TOKEN) return at_next;
  bool opens = TERMINALS[kind_of(run, change->added.at[0])].opens;
  return opens && kind_of(run, change->next) != END_OF_INPUT ? at_next
                                                             : end_of(run, change->previous);
}

// Keeps an insertion on its side of a textless neighbour: before a NEWLINE, after an INDENT.
static void place_among_textless(const Run *run, const TokenChange *change, Edit *edit) {
  if (!IS_STEERED) return;
  bool removes = change->first < change->next;
  edit->is_futile = removes && is_unwritable(run, change->first, change->next);
  for (int i = 0; i < change->added.count; i++) {
    TokenId token = change->added.at[i];
    Text sample = text_by_id(TERMINALS[kind_of(run, token)].sample);
    if (text_of(run, token).length == 0 && sample.length == 0) edit->is_futile = true;
  }
  if (removes || change->previous == NO_TOKEN) return;
  if (is_textless(run, change->next)) edit->start = edit->end = end_of(run, change->previous);
  else if (is_textless(run, change->previous))
    edit->start = edit->end = start_of(run, change->next);
}

// Only a blank surely keeps tokens apart: another edit may have deleted anything else.
static Text text_touching_left(Run *run, const TokenChange *change, int offset) {
  if (run->reports.count > 0 && LAST(run->reports).edits.count > 0) {
    Edit last = LAST(LAST(run->reports).edits);
    if (last.end == offset && unit_at(last.insert, last.insert.length - 1) == ' ') return EMPTY;
  }
  Text text = EMPTY;
  TokenId before[] = {change->previous, change->older};
  for (int i = 0; i < 2 && before[i] != NO_TOKEN; i++) {
    if (end_of(run, before[i]) < offset && is_space(unit_at(run->text, offset - 1))) break;
    text = concat(run->scratch, written_token(run, before[i]), text);
    offset = start_of(run, before[i]);
  }
  return text;
}

static Text text_touching_right(Run *run, TokenId next, int offset) {
  Text text = EMPTY;
  for (TokenId token = next; token < least(next + 2, run->end_token); token++) {
    if (start_of(run, token) > offset && is_space(unit_at(run->text, offset))) break;
    text = concat(run->scratch, text, written_token(run, token));
    offset = end_of(run, token);
  }
  return text;
}

static bool run_together(Arena *arena, Text a, Text b) {
  IntList apart = {0}, together = {0};
  sketch(arena, a, &apart);
  sketch(arena, b, &apart);
  sketch(arena, concat(arena, a, b), &together);
  if (apart.count != together.count) return true;
  return apart.count > 0 &&
         memcmp(apart.at, together.at, (size_t)apart.count * sizeof *apart.at) != 0;
}

static bool needs_blank(Arena *arena, Text a, Text b) {
  if (a.length == 0 || b.length == 0 || !SKIPS_BLANKS) return false;
  int last = code_before(a, a.length);
  bool is_before_word = is_wordlike(last) || is_among(last, ",;:=") || is_operator(a);
  bool reads_better =
      (is_wordlike(code_at(b, 0)) && is_before_word) || (is_wordlike(last) && is_operator(b));
  return reads_better || run_together(arena, a, b);
}

static Text spaced(Run *run, Text left, Ints added, Text right) {
  Buffer text = {0};
  Text older = EMPTY, last = left;
  for (int i = 0; i < added.count; i++) {
    Text piece = written_token(run, added.at[i]);
    bool is_apart = needs_blank(run->scratch, concat(run->scratch, older, last), piece);
    if (is_apart) add_text(run->scratch, &text, BLANK);
    add_text(run->scratch, &text, piece);
    older = is_apart ? EMPTY : last;
    last = piece;
  }
  if (needs_blank(run->scratch, concat(run->scratch, older, last), right))
    add_text(run->scratch, &text, BLANK);
  return text_in(text);
}

// Leaves no doubled blank, and none before what the deleted token touched.
static void absorb_blanks(const Run *run, const TokenChange *change, Edit *edit) {
  bool is_first = change->previous == NO_TOKEN;
  int left_end = end_of(run, change->previous), end = edit->end;
  Text gap = slice(run->text, left_end, edit->start);
  bool opens_line = (is_first && edit->start == 0) || is_textless(run, change->previous);
  if (edit->insert.length > 0 || !(opens_line || is_space(unit_at(gap, gap.length - 1)))) return;
  // With no token left, a later insertion goes right after this one.
  int limit = is_first ? range_of(run, change->next).start : start_of(run, change->next);
  while (edit->end < limit && is_blank(unit_at(run->text, edit->end))) edit->end++;
  bool is_last = edit->end == end && (end == run->text.length || is_break(run->text.at[end]));
  if (is_last && gap.length > 0 && has_only(gap, is_blank)) edit->start = left_end;
}

// At least one edit. Also gives the added tokens their place in the text.
static Edits edit_text(Run *run, const TokenChange *change) {
  Edits edits = {0};
  RESERVE(run->scratch, edits, change->next - change->first + 1);
  for (TokenId token = change->first; token < change->next; token++) {
    int start = start_of(run, token), end = end_of(run, token);
    if (edits.count > 0 && has_only(slice(run->text, LAST(edits).end, start), is_blank))
      LAST(edits).end = end;
    else edits.at[edits.count++] = (Edit){start, end, EMPTY, false};
  }
  if (edits.count == 0) {
    int offset = insertion_point(run, change);
    edits.at[edits.count++] = (Edit){offset, offset, EMPTY, false};
  }
  Edit *edit = edits.at;
  place_among_textless(run, change, edit);
  for (int i = 0; i < change->added.count; i++) {
    run->tokens[change->added.at[i]].start = i == 0 ? edit->start : edit->end;
    run->tokens[change->added.at[i]].end = edit->end;
  }
  Text left = text_touching_left(run, change, edit->start);
  edit->insert =
      spaced(run, left, change->added, text_touching_right(run, change->next, edit->end));
  if (change->added.count == 0 && edits.count == 1) absorb_blanks(run, change, edit);
  return edits;
}
