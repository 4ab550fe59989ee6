// Any text can be made to parse by enough small edits. Where one weak repair follows on another,
// the text is no program, and it is more honest to say so once than to go on repairing it.
#pragma once
#include "scene.c"

// Errors belong to one cascade if no more tokens than this parse between them.
enum { LONGEST_GAP = 10, MOST_DOUBT = 11 };
// What a weak repair adds to the doubt: on a new line or the same, if its mistake is new or
// repeated.
static const int DOUBTS[2][2] = {{2, 0}, {3, 2}};

// Errors that follow closely on each other.
typedef struct {
  bool has_begun;
  // The parse before its first recovery.
  TokenId token;
  Stack stack;
  int consumed, reports;
  // The mistakes that the text had not shown before it.
  LIST(int64_t) mistakes;
  int doubt;
  // Where the parse went on after the last of them, and that one's offset.
  TokenId resumed;
  int offset;
} Cascade;

// Whether the error at hand belongs to it.
static bool cascade_goes_on(const Scene *scene, const Cascade *cascade) {
  return cascade->has_begun && scene->parse->position - cascade->resumed <= LONGEST_GAP;
}

// The token must be within reach.
static void begin_cascade(const Scene *scene, Cascade *cascade, TokenId token) {
  cascade->has_begun = true;
  cascade->token = token;
  cascade->stack = stack_at(scene, token);
  cascade->consumed = scene->run->consumed.count - (scene->parse->position - token);
  cascade->reports = scene->run->reports.count;
  cascade->mistakes.count = cascade->doubt = 0;
  cascade->offset = -1;
}

// Nothing in the text suggests these. The others read it as something that people do write.
static bool is_weak(MoveKind kind) { return kind <= MOVE_REPLACE || kind == MOVE_COMPLETION; }

// Counts the moves of a repair, or a skip if that is NULL. Returns whether that is one too many.
static bool add_to_cascade(Scene *scene, Cascade *cascade, const Repair *repair) {
  const Run *run = scene->run;
  int offset = start_of(run, scene->parse->position);
  bool is_same_line =
      cascade->offset >= 0 && !has_any(slice(run->text, cascade->offset, offset), is_break);
  cascade->offset = offset;
  // A repair that leads straight to a skip was none.
  if (!repair) cascade->doubt += is_same_line ? MOST_DOUBT : DOUBTS[false][false];
  for (int i = 0; repair && i < repair->count; i++) {
    const Move *move = repair->moves[i];
    int64_t mistake = mistake_of(run, move);
    bool is_repeated = was_mended(scene, mistake);
    if (!is_repeated) PUSH(run->window, cascade->mistakes, mistake);
    *times_mended(scene, mistake) = 1;
    // A whole list may well lack its commas.
    bool is_habit = is_repeated && has_role(edited_kind(run, move), SEPARATOR_ROLE);
    if (is_weak(move->kind) && !is_habit) cascade->doubt += DOUBTS[is_same_line][is_repeated];
  }
  return cascade->doubt > MOST_DOUBT;
}

// Undoes all its recoveries, with their reports.
static void undo_cascade(Scene *scene, Cascade *cascade) {
  Parse *parse = scene->parse;
  take_back(parse, scene->run->consumed.count - cascade->consumed);
  pop_to(parse, cascade->stack);
  parse->position = cascade->token;
  scene->run->reports.count = cascade->reports;
  for (int i = 0; i < cascade->mistakes.count; i++)
    *times_mended(scene, cascade->mistakes.at[i]) = 0;
  cascade->has_begun = false;
}
