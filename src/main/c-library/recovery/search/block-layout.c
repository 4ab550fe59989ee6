#pragma once
#include "moves/words.c"

enum { LONGEST_BLANKS = 200, MOST_LAID_OUT = 50 };

// Whether `added` is one opener, and the token `next` starts a line that is indented further.
static bool opens_block(const Scene *scene, TokenId next, Ints added) {
  return added.count == 1 && closer_of(added.at[0]) && opens_line(scene, next) &&
         indent_beyond(scene, next, next - 1) > 0;
}

// Whether only blanks are left of the line, as far as `limit` units show.
static bool is_at_line_end(Text text, int offset, int limit) {
  Text rest = slice(text, offset, offset + limit);
  int end = skip_while(rest, 0, is_blank);
  return end == rest.length || is_break(rest.at[end]);
}

static Text margin_of(const Scene *scene, TokenId token) {
  int end = start_of(scene->run, first_of_line(&scene->layout, token)), start = end;
  while (start > end - LONGEST_BLANKS && is_blank(unit_at(scene->run->text, start - 1))) start--;
  return slice(scene->run->text, start, end);
}

// If a bracket ends its line: that line's break, and its indentation. Else `otherwise`.
static Text line_like(const Scene *scene, TokenId token, Text otherwise) {
  const Run *run = scene->run;
  if (token >= run->end_token) return otherwise;
  Text gap = slice(run->text, end_of(run, token), start_of(run, token + 1));
  int at = find_unit(gap, 0, is_break);
  if (at == gap.length) return otherwise;
  int length = reads(slice(gap, at, at + 2), "\r\n") ? 2 : 1;
  return concat(run->scratch, slice(gap, at, at + length), margin_of(scene, token));
}

// A bracket that ends its line is closed on a line of its own.
static void lay_out_closers(const Scene *scene, const TokenChange *change, Edit *edit) {
  Run *run = scene->run;
  const OpenBracket *open = open_at(&scene->nesting, change->next);
  Buffer laid_out = {0};
  Text rest = edit->insert;
  for (int i = 0; i < least(change->added.count, MOST_LAID_OUT); i++) {
    Text piece = written_token(run, change->added.at[i]);
    int at = 0;
    while (at < rest.length && !stands_at(rest, at, piece)) at++;
    Text gap = slice(rest, 0, at);
    if (open->closer == kind_of(run, change->added.at[i])) {
      // An empty pair stays together.
      if (open->token != change->next - 1) gap = line_like(scene, open->token, gap);
      open = open->outer;
    }
    add_text(run->scratch, &laid_out, gap);
    add_text(run->scratch, &laid_out, piece);
    rest = rest_of(rest, at + piece.length);
  }
  add_text(run->scratch, &laid_out, rest);
  edit->insert = text_in(laid_out);
}

// Rewrites an insertion between two lines, so that a block is laid out as people do it.
static void lay_out_block(const Scene *scene, const TokenChange *change, Edit *edit) {
  Run *run = scene->run;
  if (change->previous == NO_TOKEN) return;
  Ints added = change->added;
  int offset = end_of(run, change->previous);
  const OpenBracket *open = open_at(&scene->nesting, change->next);
  Symbol first = kind_of(run, added.at[0]);
  bool is_own_line = is_line_break(run, change->next - 1) && edit->start == offset;
  if (is_own_line && first == open->closer && open->token < run->end_token) {
    edit->insert = concat(run->scratch, margin_of(scene, open->token), trimmed_start(edit->insert));
  }
  if (HAS_LINE_TOKENS || change->next > scene->parse->position ||
      !is_at_line_end(run->text, offset, LONGEST_BLANKS))
    return;
  bool ends_statement = edit->start > offset && plays(scene, LAST(added), TERMINATOR_ROLE);
  if (ends_statement || (added.count == 1 && opens_block(scene, change->next, only(first)))) {
    edit->start = edit->end = offset;
    for (int i = 0; i < added.count; i++)
      run->tokens[added.at[i]].start = run->tokens[added.at[i]].end = offset;
    edit->insert = concat(run->scratch, BLANK, trimmed(edit->insert));
  } else if (edit->start == offset) {
    lay_out_closers(scene, change, edit);
  }
}
