// Boullier and Jourdan, "A new error repair and recovery scheme for lexical and syntactic analysis"
// (Science of Computer Programming 9, 1987). The parser's three levels: local correction by an
// ordered list of models, forced insertion, and global recovery.
#pragma once
#include "../../runtime/lr/window.c"
#include "correction.c"
#include "global-recovery.c"
#include "messages.c"

// A grammar can force insertions for ever, if its way out needs a token that no text has.
enum { MOST_FORCED_IN_A_ROW = 20 };

struct Recovery {
  Parse *parse;
  GlobalRecovery global;
  // How many insertions were forced before this token.
  TokenId forced_at;
  int forced;
};

static Recovery *start_recovery(Parse *parse) {
  Recovery *recovery = ZEROS(parse->run->window, Recovery, 1);
  recovery->parse = recovery->global.parse = parse;
  return recovery;
}

static bool is_no_code(Text text, int offset) {
  (void)text;
  (void)offset;
  return false;
}

// `%n` shows the terminal at a position of the chosen model; without one, the forced terminal.
static Text fill_message(Parse *parse, int message, const Candidates *chosen, Symbol forced) {
  Run *run = parse->run;
  Ints pieces = list_by_id(message);
  Buffer result = {0};
  for (int i = 0; i < pieces.count; i += 2) {
    int kind = pieces.at[i], value = pieces.at[i + 1];
    Text text = kind == PIECE_TEXT     ? text_by_id(value)
                : kind == PIECE_SOURCE ? show_token(run, source_token(parse, value))
                : !chosen              ? name_of(forced)
                : value < chosen->model->head_length
                    ? name_of(chosen->symbols[value])
                    : name_of(source_kind(parse, list_by_id(chosen->model->items).at[value]));
    add_text(run->scratch, &result, text);
  }
  return unquote_descriptions(run->scratch, text_in(result));
}

static bool correct_locally(Parse *parse, Report report) {
  Candidates chosen = choose_correction(parse);
  if (chosen.count == 0) return false;
  report.message = fill_message(parse, chosen.model->message, &chosen, NO_SYMBOL);
  // A made-up identifier or literal parses, but means nothing.
  report.severity = EMEND_WARNING;
  for (int i = 0; i < chosen.model->head_length; i++) {
    if (list_by_id(chosen.model->items).at[i] < 0 && is_generic(chosen.symbols[i]))
      report.severity = EMEND_ERROR;
  }
  report.confidence =
      report.severity == EMEND_WARNING && is_unrivalled(parse, &chosen) ? EMEND_SURE : EMEND_UNSURE;
  Splice splice = splice_of(parse, &chosen);
  apply_splice(parse, &splice, &report.edits);
  add_report(parse->run, "local", report);
  return true;
}

static bool force_insertion(Recovery *recovery, Report report) {
  Parse *parse = recovery->parse;
  Run *run = parse->run;
  if (recovery->forced_at != parse->position) recovery->forced = 0;
  recovery->forced_at = parse->position;
  if (report.expected.count != 1 || recovery->forced == MOST_FORCED_IN_A_ROW) return false;
  Symbol terminal = report.expected.at[0];
  if (!is_writable(terminal) || is_unwritable(run, parse->position, parse->position)) return false;
  recovery->forced++;
  report.message = fill_message(parse, FORCED_MESSAGE, NULL, terminal);
  report.severity = is_generic(terminal) ? EMEND_ERROR : EMEND_WARNING;
  report.confidence = EMEND_UNSURE;
  TokenId token = invent(run, terminal);
  Splice splice = {0, {&token, 1, 1}, parse->position};
  apply_splice(parse, &splice, &report.edits);
  add_report(run, "forced", report);
  return true;
}

static void add_spec_note(Run *run, Report *report, TokenId token, emend_severity severity,
                          int format, Texts values) {
  Text message = fill_format(run->scratch, format, values);
  if (message.length > 0)
    add_note(run->kept, report, range_of(run, token).start, severity, message);
}

static bool recover_globally(Recovery *recovery, Report report) {
  Parse *parse = recovery->parse;
  Run *run = parse->run;
  Restart restart = find_restart(&recovery->global);
  Texts followers = {0}, ahead = {0}, none = {0};
  if (is_between(report.expected.count, 1, FOLLOWERS_NUMBER)) {
    for (int i = 0; i < report.expected.count; i++)
      PUSH(run->scratch, followers, name_of(report.expected.at[i]));
    add_spec_note(run, &report, parse->position, EMEND_ERROR, FOLLOWERS_FORMAT, followers);
  }
  if (restart.stack == NO_STACK ||
      (restart.key == run->end_token && restart.stack == INITIAL_STACK)) {
    add_spec_note(run, &report, run->end_token, EMEND_ERROR, HALT_FORMAT, none);
  } else {
    TokenId end = least(restart.key + most(1, VALIDATION_LENGTH), run->end_token + 1);
    for (TokenId token = restart.key; token < end; token++)
      PUSH(run->scratch, ahead, show_token(run, token));
    add_spec_note(run, &report, restart.key, EMEND_WARNING, RESTARTING_FORMAT, ahead);
  }
  report.message = fill_format(run->scratch, DETECTION_FORMAT, none);
  if (report.message.length == 0)
    report.message = describe_unexpected(run, parse->position, report.expected);
  add_report(run, restart.stack == NO_STACK ? "halt" : "global", report);
  if (restart.stack == NO_STACK) return false;
  skip_to(parse, restart.key);
  pop_to(parse, go_to(&parse->stacks, restart.stack, restart.symbol));
  return true;
}

static bool recover(Recovery *recovery) {
  Report report = detection(recovery->parse);
  return correct_locally(recovery->parse, report) || force_insertion(recovery, report) ||
         recover_globally(recovery, report);
}
