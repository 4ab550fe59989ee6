// An LR parse that remembers its stack before every token, for strategies to go back and edit.
#pragma once
#include "../edit-text.c"
#include "../reader.c"
#include "stack-forest.c"

typedef struct {
  Run *run;
  Forest stacks;
  // The next input token; at an error, the one on which it was detected.
  TokenId position;
  // The stack before each consumed token, then the current one.
  IntList history;
  // Consumed tokens before this index are final.
  int settled;
} Parse;

// A repair around the detection point.
typedef struct {
  // How many consumed tokens it takes back.
  int back;
  // What is parsed instead: tokens that it keeps, and made-up ones.
  IntList tokens;
  // The input token that follows.
  TokenId resume;
} Splice;

// The stack as it was before the last `back` consumed tokens.
static Stack stack_before(const Parse *parse, int back) {
  return parse->history.at[parse->history.count - 1 - back];
}

// As the last shift or recovery left it: no reduction has been made on the next token.
static Stack stack_of(const Parse *parse) { return LAST(parse->history); }

// How many consumed tokens a repair may take back: those since the last edit or recovery.
static int reach_back(const Parse *parse) { return parse->run->consumed.count - parse->settled; }

// The input token `ahead` places after the next one; `$end` past the end.
static TokenId peek(const Parse *parse, int ahead) {
  return least(parse->position + ahead, parse->run->end_token);
}

static void consume(Parse *parse, TokenId token, Stack after) {
  PUSH(parse->run->window, parse->history, after);
  PUSH(parse->run->window, parse->run->consumed, token);
}

static void take_back(Parse *parse, int count) {
  parse->run->consumed.count -= count;
  parse->history.count -= count;
}

// Consumes the next input token if it fits. `$end` completes the run.
static bool step(Parse *parse) {
  Symbol terminal = kind_of(parse->run, parse->position);
  Stack next = advance(&parse->stacks, stack_of(parse), terminal);
  if (next == NO_STACK) return false;
  if (terminal == END_OF_INPUT) parse->run->is_complete = true;
  else consume(parse, parse->position++, next);
  return true;
}

// The next token; but where that opens a later line, the fault is as likely at the end of this one.
static Range error_range(Parse *parse) {
  Run *run = parse->run;
  Range range = range_of(run, parse->position);
  int end = end_of(run, run->consumed.count > 0 ? LAST(run->consumed) : parse->position);
  bool is_on_later_line = end < range.start && line_at(run, end - 1) < line_at(run, range.start);
  return is_on_later_line ? (Range){end, end} : range;
}

static void consume_repaired(Parse *parse, TokenId token) {
  Stack next = advance(&parse->stacks, stack_of(parse), kind_of(parse->run, token));
  if (next == NO_STACK) fail(parse->run->kept->heap, EMEND_FAULT);
  consume(parse, token, next);
}

// Applies a splice, whose tokens must parse. A token that moves is replaced by a made-up copy. With
// `edits`, it also places the made-up tokens, and appends the edits of the text.
static void apply_splice(Parse *parse, const Splice *splice, Edits *edits) {
  Run *run = parse->run;
  TokenId passed = parse->position - splice->back;
  IntList added = {0};
  take_back(parse, splice->back);
  for (int i = 0; i <= splice->tokens.count; i++) {
    bool is_last = i == splice->tokens.count;
    TokenId token = is_last ? splice->resume : splice->tokens.at[i];
    if (!is_last && (token < passed || token >= splice->resume)) {
      if (token <= run->end_token) token = invent_copy(run, token);
      push_int(run->scratch, &added, token);
      continue;
    }
    if (token > passed || added.count > 0) {
      TokenChange change = {consumed_back(run, 1), consumed_back(run, 0), passed, token,
                            ints_of(added)};
      Edits made = edits ? edit_text(run, &change) : (Edits){0};
      for (int j = 0; j < made.count; j++) PUSH(run->scratch, *edits, made.at[j]);
      for (int j = 0; j < added.count; j++) consume_repaired(parse, added.at[j]);
      parse->settled = run->consumed.count;
    }
    if (!is_last) consume_repaired(parse, token);
    passed = token + 1;
    added.count = 0;
  }
  parse->position = splice->resume;
}

// Skips the input up to `resume`.
static void skip_to(Parse *parse, TokenId resume) {
  if (resume <= parse->position) return;
  parse->settled = parse->run->consumed.count;
  parse->position = resume;
}

// Goes on with another stack, which has lost some of the current one's phrases.
static void pop_to(Parse *parse, Stack stack) {
  parse->settled = parse->run->consumed.count;
  LAST(parse->history) = stack;
}
