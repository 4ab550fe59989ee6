// A window is a stretch of the input that is parsed with a history, for recovery to work in. It
// opens some way before an error, and closes once a long stretch has had none. Its tokens count
// from 0.
#pragma once
#include "../../recovery/catalogue/mistakes.c"
#include "../textless/margin-errors.c"

// The strategy defines these. It has a `Recovery` for each window.
typedef struct Recovery Recovery;
static Recovery *start_recovery(Parse *parse);
// Reports the error at the next token, and repairs, skips or pops. False gives up.
static bool recover(Recovery *recovery);
// Whether the line whose text starts at an offset is no code, so that its margin means nothing.
static bool is_no_code(Text text, int offset);

// A window keeps this many tokens after its last error.
enum { WINDOW_MARGIN = 64 };
// Past so many tokens, it closes after a short quiet stretch, which bounds its memory.
enum { LARGE_WINDOW = 1 << 18, QUIET_IF_LARGE = 8 * WINDOW_MARGIN, QUIET = HISTORY / 4 };

typedef struct {
  Parse *parse;
  Recovery *recovery;
  Margins margins;
} Driver;

// Where the tokens stop short of the text, only what is certain is said.
static void report_unfinished(Parse *parse) {
  Report report = detection(parse);
  Part fact = unexpected(parse);
  state_fact(&report, fact, fact);
  add_report(parse->run, "halt", report);
}

// Gets on by a token or by an error. False gives up.
static bool get_on(Driver *driver) {
  Parse *parse = driver->parse;
  Run *run = parse->run;
  // From the first error on, margins are looked at before each token.
  bool watches_margins = HAS_MARGINS && driver->recovery;
  if (!watches_margins && step(parse)) return true;
  empty_arena(run->scratch);
  if (run->options.is_unfinished) {
    report_unfinished(parse);
    return false;
  }
  bool may_report = !run->options.first_error_only || run->reports.count == 0;
  if (may_report && mend_mistake(parse)) return true;
  if (!driver->recovery) driver->recovery = start_recovery(parse);
  if (HAS_MARGINS && (close_block(&driver->margins) || step(parse))) return true;
  if (!may_report) return false;
  bool is_margin = HAS_MARGINS && !is_no_code(run->text, start_of(run, parse->position)) &&
                   recover_margin(&driver->margins);
  return is_margin || recover(driver->recovery);
}

// Returns the token before which the window can close; `NO_TOKEN` if the parse ends first.
static TokenId drive(Parse *parse) {
  Run *run = parse->run;
  Driver driver = {parse, NULL, {.parse = parse}};
  // Where the last error was passed, and how many reports were made by then.
  TokenId calm = INT32_MAX;
  int reported = run->reports.count;
  while (!run->is_complete && !run->is_at_limit) {
    TokenId position = parse->position;
    look_ahead(run, position);
    if (run->reports.count != reported) calm = position;
    reported = run->reports.count;
    if (!is_all_read(run) && position - calm > (position > LARGE_WINDOW ? QUIET_IF_LARGE : QUIET)) {
      // As early as may be, so that the next error has the quiet stretch for its history.
      TokenId end = most(calm, position - reach_back(parse)) + WINDOW_MARGIN;
      if (end <= position) return end;
    }
    if (!get_on(&driver)) break;
  }
  return NO_TOKEN;
}
