// No edit of tokens mends a wrong margin, and one that happens to parse is not what the writer
// meant. So a margin is reported, and the parse goes on as if it were right.
#pragma once
#include "../../recovery/catalogue/entries.c"

static const char MARGIN_METHOD[] = "indentation";

typedef struct {
  Parse *parse;
  // By input token, as far as asked: how many blocks are open before it.
  IntList levels;
  // The levels of the open blocks whose INDENT was passed over, as their DEDENT must be.
  IntList spare;
  // The tokens before which an INDENT was assumed, whose DEDENT is yet to be.
  IntList assumed;
} Margins;

static int level_at(Margins *margins, TokenId token) {
  Run *run = margins->parse->run;
  IntList *levels = &margins->levels;
  while (levels->count <= token) {
    Symbol kind = kind_before(run, levels->count);
    int level =
        levels->count == 0 ? 0 : LAST(*levels) + (kind == INDENT_TOKEN) - (kind == DEDENT_TOKEN);
    push_int(run->window, levels, level);
  }
  return levels->at[token];
}

static bool pass_over(Parse *parse) {
  skip_to(parse, parse->position + 1);
  return true;
}

static bool assume(Parse *parse, Symbol terminal) {
  Run *run = parse->run;
  TokenId token = invent_as(run, terminal, EMPTY);
  run->tokens[token].start = run->tokens[token].end = start_of(run, parse->position);
  consume_repaired(parse, token);
  parse->settled = run->consumed.count;
  return true;
}

// Balances an INDENT that was passed over or assumed, if this is the place.
static bool close_block(Margins *margins) {
  Parse *parse = margins->parse;
  Symbol kind = kind_of(parse->run, parse->position);
  int level = level_at(margins, parse->position);
  while (margins->spare.count > 0 && LAST(margins->spare) > level) margins->spare.count--;
  if (kind == DEDENT_TOKEN && margins->spare.count > 0 && LAST(margins->spare) == level)
    return pass_over(parse);
  // A block that lacks its margin is taken to be one statement long.
  TokenId first = margins->assumed.count > 0 ? LAST(margins->assumed) : parse->position;
  bool is_due = first < parse->position && level <= level_at(margins, first);
  if (!is_due || kind == INDENT_TOKEN ||
      !can_advance(&parse->stacks, stack_of(parse), DEDENT_TOKEN))
    return false;
  margins->assumed.count--;
  return assume(parse, DEDENT_TOKEN);
}

// Returns whether the parse may go on.
static bool report_margin(Parse *parse, Part fact) {
  Run *run = parse->run;
  Report report = detection(parse);
  // An INDENT has no extent to underline.
  if (kind_of(run, parse->position) == INDENT_TOKEN)
    report.range = range_of(run, parse->position + 1);
  state_fact(&report, fact, fact);
  add_report(run, MARGIN_METHOD, report);
  return !run->is_at_limit;
}

// Whether the line above was given up. It may well have opened a block.
static bool follows_error(const Parse *parse) {
  const Run *run = parse->run;
  if (run->reports.count == 0) return false;
  const Report *last = &LAST(run->reports);
  int start = start_of(run, parse->position);
  if (is_repaired(last) || last->method == MARGIN_METHOD || last->range.start >= start)
    return false;
  return !has_any(trimmed_end(slice(run->text, last->range.start, start)), is_break);
}

static bool extra_indent(Margins *margins) {
  Parse *parse = margins->parse;
  Run *run = parse->run;
  bool is_unmatched = kind_before(run, parse->position) == DEDENT_TOKEN;
  if (is_unmatched || !follows_error(parse)) {
    Sentence sentence = is_unmatched ? SAY_MARGIN_UNMATCHED : SAY_MARGIN_UNEXPECTED;
    report_margin(parse, say1(run, sentence, symbol_part(run, INDENT_TOKEN)));
  }
  push_int(run->window, &margins->spare, level_at(margins, parse->position + 1));
  return pass_over(parse);
}

static bool missing_indent(Margins *margins) {
  Parse *parse = margins->parse;
  Run *run = parse->run;
  Forest *stacks = &parse->stacks;
  Symbol kind = kind_of(run, parse->position);
  Part next = token_part(run, parse->position);
  Stack stack = stack_of(parse);
  if (can_advance(stacks, advance(stacks, stack, INDENT_TOKEN), kind)) {
    if (!report_margin(parse, say2(run, SAY_MARGIN_MISSING, symbol_part(run, INDENT_TOKEN), next)))
      return true;
    push_int(run->window, &margins->assumed, parse->position);
    return assume(parse, INDENT_TOKEN);
  }
  // The block is empty, so the line that opens it is given up.
  while (stack != NO_STACK && !can_advance(stacks, stack, kind)) stack = parent_of(stacks, stack);
  if (stack == NO_STACK) return false;
  report_margin(parse, say1(run, SAY_MARGIN_EMPTY, next));
  pop_to(parse, stack);
  return true;
}

// False if the margin is not what is wrong.
static bool recover_margin(Margins *margins) {
  Parse *parse = margins->parse;
  Run *run = parse->run;
  Symbol kind = kind_of(run, parse->position);
  if (kind == INDENT_TOKEN) return extra_indent(margins);
  Ints expected = expected_at(run->scratch, &parse->stacks, stack_of(parse));
  if (expected.count == 1 && expected.at[0] == INDENT_TOKEN) return missing_indent(margins);
  // Its INDENT was given up in an earlier recovery.
  for (int i = run->reports.count - 1; kind == DEDENT_TOKEN && i >= 0; i--) {
    if (!is_repaired(&run->reports.at[i])) return pass_over(parse);
  }
  return false;
}
