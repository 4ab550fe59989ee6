#pragma once
#include "../text/range.c"
#include "ids.c"

typedef struct {
  int offset;
  emend_severity severity;
  Text message;
} Note;

typedef struct {
  Text title;
  Edits edits;
} QuickFix;

// The parameters of a catalogue's entry.
enum { FOUND_VALUE, PREVIOUS_VALUE, NEXT_VALUE, EXPECTED_VALUE, ORIGINAL_VALUE, VALUE_COUNT };

// The entry that speaks for an error, and what its words need once the parse is over.
typedef struct {
  int entry;
  Text values[VALUE_COUNT];
  // The report goes `to` there, unless it touches the other range.
  bool moves;
  Range to, unless;
} Pending;

// One detected error and what was done about it. All that it points to lasts as long as the result.
typedef struct {
  Range range;
  emend_severity severity;
  emend_confidence confidence;
  const char *method;
  // Without `syntax/`. NULL where only the edits tell the kind of mistake.
  const char *code;
  // The last two may be absent. A catalogue's code replaces the one above.
  Text message, help, own_code;
  Ints expected;
  Edits edits;
  LIST(Note) notes;
  LIST(QuickFix) alternatives;
  Pending *pending;
} Report;

static bool is_repaired(const Report *report) { return report->confidence != EMEND_NOT_REPAIRED; }

static void add_note(Arena *kept, Report *report, int offset, emend_severity severity,
                     Text message) {
  Note note = {offset, severity, copied(kept, message)};
  PUSH(kept, report->notes, note);
}

static Edits kept_edits(Arena *kept, Edits edits) {
  Edits copy = {NEW(kept, Edit, edits.count), edits.count, edits.count};
  for (int i = 0; i < edits.count; i++) {
    copy.at[i] = edits.at[i];
    copy.at[i].insert = copied(kept, edits.at[i].insert);
  }
  return copy;
}
