// Shows a strategy only as much of the input as the JavaScript parser would have scanned by then,
// so that both see the same. Until all is read, a provisional `$end` stands at `run->end_token`.
#pragma once
#include "parse-run.c"

static bool is_all_read(const Run *run) { return run->hidden.kind == NO_SYMBOL; }

// Takes the provisional `$end` away.
static void stop_reading(Run *run) {
  if (!is_all_read(run)) run->tokens[run->end_token] = run->hidden;
  run->hidden.kind = NO_SYMBOL;
}

static void read_up_to(Run *run, TokenId until) {
  stop_reading(run);
  run->end_token = least(until, run->input_count - run->origin);
  if (run->end_token < until) return;
  run->hidden = run->tokens[until];
  run->tokens[until] = (Token){END_OF_INPUT, run->hidden.start, run->hidden.start};
}

// Keeps `READ_AHEAD` tokens after `position` read.
static void look_ahead(Run *run, TokenId position) {
  if (is_all_read(run) || position + READ_AHEAD < run->end_token) return;
  read_up_to(run, position + READ_AHEAD + READ_AHEAD / 4 + 1);
}

static void start_reading(Run *run, int origin) {
  run->origin = origin;
  run->tokens = run->all.at + origin;
  read_up_to(run, READ_AHEAD + READ_AHEAD / 4 + 1);
}
