// The move that joins a line with the next.
#pragma once
#include "rewrite.c"
#include "words.c"

enum { LONGEST_JOINED_LINE = 100 };
// A line that stops short seldom goes on in one that is not indented further.
enum { NOT_INDENTED = 3 * ONE };

// Each word of it, after one blank.
static Text on_one_line(Arena *arena, Text text) {
  Buffer line = {0};
  for (int at = skip_while(text, 0, is_space), end; at < text.length;
       at = skip_while(text, end, is_space)) {
    end = find_unit(text, at, is_space);
    add_text(arena, &line, BLANK);
    add_text(arena, &line, slice(text, at, end));
  }
  return text_in(line);
}

// Where line breaks are tokens, removes those that begin with `start`.
static void add_joined_lines(const Scene *scene, TokenId start, MoveList *moves) {
  Run *run = scene->run;
  if (start == 0 || !is_line_break(run, start) || is_line_break(run, start - 1)) return;
  TokenId end = start;
  while (is_line_break(run, end)) end++;
  bool is_margin = is_textless(run, end), is_indented = indent_beyond(scene, end, start - 1) > 0;
  if (is_margin) end++;
  TokenId stop = end;
  while (stop < run->end_token && !is_line_break(run, stop)) {
    if (++stop > end + LONGEST_JOINED_LINE) return;
  }
  if (end == stop || (is_margin && !is_indented)) return;

  Rewrite rewrite = start_rewrite(run, start);
  Range gap = {end_of(run, start - 1), start_of(run, end)},
        last = {end_of(run, stop - 1), end_of(run, stop - 1)};
  bool is_tight = plays(scene, start - 1, OPENER_ROLE) || plays(scene, end, CLOSER_ROLE);
  rewrite_tokens(&rewrite, start, end, (Pieces){0}, gap, is_tight ? EMPTY : BLANK);
  // A comment would swallow what is joined to it, so it goes to the end of that.
  rewrite_text(&rewrite, last, on_one_line(run->scratch, slice(run->text, gap.start, gap.end)));
  bool is_early = plays(scene, start - 1, MARK_ROLE | SEPARATOR_ROLE | OPENER_ROLE);
  TokenId culprit = is_early ? start - 1 : end;
  Price price = charge(WEIGHT_JOIN_LINES, is_early && !is_indented ? NOT_INDENTED : ONE);
  Part place = say1(run, is_early ? SAY_AFTER : SAY_BEFORE, token_part(run, culprit));
  add_rewrite(moves, &rewrite, MOVE_JOIN_LINES, price, range_of(run, culprit),
              say1(run, SAY_LINE_BREAK, place));
}
