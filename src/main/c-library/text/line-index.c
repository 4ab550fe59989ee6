// Turns offsets into lines and columns. A line ends with LF, CRLF or CR.
#pragma once
#include "text.c"

// Columns are known at the start of each block of this many units, so that a long line costs no
// rescan.
enum { LINE_BLOCK = 128, TAB_STOP = 8 };

// What comes before an offset on its line: code points, and cells on a screen as gcc counts them.
typedef struct {
  int codes, cells;
} Extent;

typedef struct {
  Text text;
  IntList starts;
  Extent *blocks;
} LineIndex;

static bool ends_line(Text text, int offset) {
  int unit = text.at[offset];
  return unit == '\n' || (unit == '\r' && unit_at(text, offset + 1) != '\n');
}

static Extent extent_after_other(Text text, int offset, Extent before) {
  int unit = text.at[offset];

  if (ends_line(text, offset)) return (Extent){0, 0};
  if (code_at(text, offset - 1) > 0xffff || (offset == 0 && unit == BYTE_ORDER_MARK)) return before;
  int cells = unit == '\t' ? TAB_STOP - before.cells % TAB_STOP : cells_of(code_at(text, offset));
  return (Extent){before.codes + 1, least(before.cells + cells, INT32_MAX / 2)};
}

static INLINE Extent extent_after(Text text, int offset, Extent before) {
  bool is_plain = is_between(text.at[offset], ' ', '~');
  return is_plain ? (Extent){before.codes + 1, before.cells + 1}
                  : extent_after_other(text, offset, before);
}

static LineIndex index_lines(Arena *arena, Text text) {
  LineIndex lines = {text, {0}, NEW(arena, Extent, text.length / LINE_BLOCK + 1)};
  Extent extent = {0, 0};
  push_int(arena, &lines.starts, 0);
  for (int offset = 0;; offset++) {
    if (offset % LINE_BLOCK == 0) lines.blocks[offset / LINE_BLOCK] = extent;
    if (offset == text.length) return lines;
    extent = extent_after(text, offset, extent);
    if (extent.codes == 0 && ends_line(text, offset)) push_int(arena, &lines.starts, offset + 1);
  }
}

static int line_of(const LineIndex *lines, int offset) {
  return most(1, count_up_to(lines->starts.at, lines->starts.count, offset));
}

static int line_start(const LineIndex *lines, int line) { return lines->starts.at[line - 1]; }

// The offset of the line's break, or of the end of the text.
static int line_end(const LineIndex *lines, int line) {
  if (line >= lines->starts.count) return lines->text.length;
  int next = line_start(lines, line + 1);
  return next - (reads(slice(lines->text, next - 2, next), "\r\n") ? 2 : 1);
}

static Extent extent_at(const LineIndex *lines, int offset) {
  Extent extent = lines->blocks[offset / LINE_BLOCK];
  for (int at = offset - offset % LINE_BLOCK; at < offset; at++) {
    extent = extent_after(lines->text, at, extent);
  }
  return extent;
}

// `insert` with the line break of the line that it goes into, or of the one before the last.
static Text with_line_breaks_at(Arena *arena, const LineIndex *lines, int offset, Text insert) {
  int line = least(line_of(lines, offset), lines->starts.count - 1);
  if (line == 0) return insert;
  Text line_break = slice(lines->text, line_end(lines, line), line_start(lines, line + 1));
  Buffer result = {0};
  for (int at = 0; at < insert.length; at++) {
    if (insert.at[at] == '\r' && unit_at(insert, at + 1) == '\n') continue;
    add_text(arena, &result, insert.at[at] == '\n' ? line_break : slice(insert, at, at + 1));
  }
  return text_in(result);
}
