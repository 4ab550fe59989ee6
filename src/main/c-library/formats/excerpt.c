// A source line with a marker under a range, or as it reads after edits.
#pragma once
#include "../text/line-index.c"
#include "../text/range.c"
#include "terminal.c"

// How much of a long line is shown on each side of the place, and how many blanks stand for a tab.
enum { SHOWN_CONTEXT = 70, SHOWN_TAB = 4, GUTTER_RULE = 0x2502 };

// The part of a line that is shown, and whether there is more on each side.
typedef struct {
  int line, start, end;
  bool is_cut_before, is_cut_after;
} Frame;

static Frame frame_at(const LineIndex *lines, int offset) {
  int line = line_of(lines, offset), first = line_start(lines, line), last = line_end(lines, line);
  int start = offset - first > 3 * SHOWN_CONTEXT / 2 ? offset - SHOWN_CONTEXT : first;
  int end = least(last, start + 2 * SHOWN_CONTEXT);
  return (Frame){line, start, end, start > first, end < last};
}

static void put_displayed(int code, FILE *out) {
  if (code == '\t') fprintf(out, "%*s", SHOWN_TAB, "");
  else put_visible(code, out);
}

static int displayed_width(Text text) {
  int width = 0;
  for (int at = 0, code; (code = code_at(text, at)) >= 0; at += units_of(code)) {
    width += code == '\t' ? SHOWN_TAB : visible_width(readable(code));
  }
  return width;
}

// Without a number, if `line` is 0.
static void put_gutter(const LineIndex *lines, int line, int rule, FILE *out) {
  int width = 2;
  for (int count = lines->starts.count; count > 0; count /= 10) width++;
  fprintf(out, "%*.0d ", width, line);
  put_code(rule, out);
  fputc(' ', out);
}

static void put_cut(bool is_cut, FILE *out) {
  if (is_cut) put_code(ELLIPSIS, out);
}

// A byte order mark is no part of the first line.
static Text shown_text(const LineIndex *lines, int start, int end) {
  return slice(lines->text, most(start, unit_at(lines->text, 0) == BYTE_ORDER_MARK), end);
}

static void put_marked_line(const LineIndex *lines, Range range, int mark, FILE *out) {
  Frame frame = frame_at(lines, range.start);
  put_gutter(lines, frame.line, GUTTER_RULE, out);
  put_cut(frame.is_cut_before, out);
  put_text(shown_text(lines, frame.start, frame.end), put_displayed, out);
  put_cut(frame.is_cut_after, out);
  fputc('\n', out);
  put_gutter(lines, 0, GUTTER_RULE, out);
  fprintf(out, "%*s",
          frame.is_cut_before + displayed_width(shown_text(lines, frame.start, range.start)), "");
  int width = displayed_width(slice(lines->text, range.start, least(range.end, frame.end)));
  for (width = most(1, width); width > 0; width--) fputc(mark, out);
  fputc('\n', out);
}

// Each line that the edits change, as it then reads. They are in order.
static void put_edited_lines(const LineIndex *lines, Edits edits, FILE *out) {
  for (int next = 0; next < edits.count;) {
    Frame frame = frame_at(lines, edits.at[next].start);
    put_gutter(lines, frame.line, '+', out);
    put_cut(frame.is_cut_before, out);
    int shown = frame.start;
    do {
      const Edit *edit = &edits.at[next++];
      put_text(shown_text(lines, shown, least(edit->start, frame.end)), put_displayed, out);
      put_text(slice(edit->insert, 0, SHOWN_CONTEXT), put_displayed, out);
      put_cut(edit->insert.length > SHOWN_CONTEXT, out);
      shown = most(shown, edit->end);
    } while (next < edits.count && edits.at[next].start <= frame.end);
    put_text(shown_text(lines, shown, frame.end), put_displayed, out);
    put_cut(frame.is_cut_after, out);
    fputc('\n', out);
  }
}
