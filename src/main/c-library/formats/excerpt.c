// A source line with a marker under a range, or as it reads after edits.
#pragma once
#include "../text/line-index.c"
#include "../text/range.c"
#include "terminal.c"

// How much of a long line is shown on each side of the place.
enum { SHOWN_CONTEXT = 70, GUTTER_RULE = 0x2502 };

// The part of a line that is shown, and what stands for the rest on each side: an ellipsis, or 0.
typedef struct {
  int line, start, end;
  int cut_before, cut_after;
} Frame;

static Frame frame_at(const LineIndex *lines, int offset) {
  int line = line_of(lines, offset), first = line_start(lines, line), last = line_end(lines, line);
  int start = offset - first > 3 * SHOWN_CONTEXT / 2 ? offset - SHOWN_CONTEXT : first;
  int end = least(last, start + 2 * SHOWN_CONTEXT);
  return (Frame){line, start, end, start > first ? ELLIPSIS : 0, end < last ? ELLIPSIS : 0};
}

// Without a number, if `line` is 0.
static void put_gutter(const LineIndex *lines, int line, int rule, FILE *out) {
  int width = 2;
  for (int count = lines->starts.count; count > 0; count /= 10) width++;
  fprintf(out, "%*.0d", width, line);
  put(out, " %c ", rule);
}

// A byte order mark is no part of the first line.
static Text shown_text(const LineIndex *lines, int start, int end) {
  return slice(lines->text, most(start, unit_at(lines->text, 0) == BYTE_ORDER_MARK), end);
}

static void put_marked_line(const LineIndex *lines, Range range, int mark, FILE *out) {
  Frame frame = frame_at(lines, range.start);
  put_gutter(lines, frame.line, GUTTER_RULE, out);
  put(out, "%c%e%c\n", frame.cut_before, shown_text(lines, frame.start, frame.end),
      frame.cut_after);
  put_gutter(lines, 0, GUTTER_RULE, out);
  put_times(' ',
            (frame.cut_before != 0) + source_width(shown_text(lines, frame.start, range.start)),
            out);
  put_times(mark,
            most(1, source_width(slice(lines->text, range.start, least(range.end, frame.end)))),
            out);
  put_code('\n', out);
}

// Each line that the edits change, as it then reads. They are in order.
static void put_edited_lines(const LineIndex *lines, Edits edits, FILE *out) {
  for (int next = 0; next < edits.count;) {
    Frame frame = frame_at(lines, edits.at[next].start);
    put_gutter(lines, frame.line, '+', out);
    put(out, "%c", frame.cut_before);
    int shown = frame.start;
    do {
      const Edit *edit = &edits.at[next++];
      put(out, "%e%e%c", shown_text(lines, shown, least(edit->start, frame.end)),
          slice(edit->insert, 0, SHOWN_CONTEXT),
          edit->insert.length > SHOWN_CONTEXT ? ELLIPSIS : 0);
      shown = most(shown, edit->end);
    } while (next < edits.count && edits.at[next].start <= frame.end);
    put(out, "%e%c\n", shown_text(lines, shown, frame.end), frame.cut_after);
  }
}
