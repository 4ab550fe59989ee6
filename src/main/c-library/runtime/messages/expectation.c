// What is certain of an error: what was found, and what was expected, by phrases where they serve.
#pragma once
#include "../lr/lr-parse.c"
#include "say.c"

// Nonterminals that have one name, and the terminals that each of them can begin with.
typedef struct {
  ListId nonterminals, first;
} NamedPhrase;

#include "generated/vocabulary.h"

// No message lists more than the last.
enum { MOST_EXPECTED = 5, FEWEST_OPERATORS = 3, MOST_ABSORBED = 3, MOST_LISTED = 10 };
enum { UNNAMED = -2, AN_OPERATOR = -3 };

typedef struct {
  // By terminal, what stands for it: a phrase that it begins, itself or `AN_OPERATOR`. `NO_SYMBOL`
  // if it is not expected.
  Symbol *names;
  // The expected ones, as they were named.
  IntList order;
} Expectation;

static void name_terminal(Expectation *expectation, Symbol terminal, Symbol name) {
  if (expectation->names[terminal] != UNNAMED) return;
  expectation->names[terminal] = name;
  expectation->order.at[expectation->order.count++] = terminal;
}

static Symbol first_taken(const Forest *stacks, Ints nonterminals, Ints waiting) {
  for (int i = 0; i < nonterminals.count; i++) {
    for (int j = 0; j < waiting.count; j++) {
      if (goto_of(state_of(stacks, waiting.at[j]), nonterminals.at[i])) return nonterminals.at[i];
    }
  }
  return NO_SYMBOL;
}

static void name_phrase(Parse *parse, Stack stack, const NamedPhrase *phrase,
                        Expectation *expectation) {
  Ints first = list_by_id(phrase->first);
  Symbol named = NO_SYMBOL;
  int fresh = 0;
  for (int i = 0; i < first.count; i++) {
    Symbol name = expectation->names[first.at[i]];
    if (name == NO_SYMBOL) return;
    if (name == UNNAMED) fresh++;
    else if (named == NO_SYMBOL) named = name;
  }
  if (fresh == 0) return;
  Ints waiting = reducing(parse->run->scratch, &parse->stacks, stack, first.at[0]);
  Symbol name = first_taken(&parse->stacks, list_by_id(phrase->nonterminals), waiting);
  if (name == NO_SYMBOL) return;
  // A phrase that adds little to one that is named already goes by that name.
  if (named != NO_SYMBOL && fresh <= MOST_ABSORBED && 2 * fresh < first.count) name = named;
  for (int i = 0; i < first.count; i++) name_terminal(expectation, first.at[i], name);
}

static Expectation expectation_at(Parse *parse, Stack stack) {
  Arena *scratch = parse->run->scratch;
  Ints expected = expected_at(scratch, &parse->stacks, stack);
  Expectation result = {NEW(scratch, Symbol, TERMINAL_COUNT),
                        {NEW(scratch, Symbol, expected.count), 0, expected.count}};
  for (Symbol terminal = 0; terminal < TERMINAL_COUNT; terminal++)
    result.names[terminal] = NO_SYMBOL;
  for (int i = 0; i < expected.count; i++) result.names[expected.at[i]] = UNNAMED;
  int mark = mark_stacks(&parse->stacks);
  for (int i = 0; i < PHRASE_COUNT; i++) name_phrase(parse, stack, &PHRASES[i], &result);
  release_stacks(&parse->stacks, mark);

  Ints operators = list_by_id(OPERATORS);
  int going_on = 0;
  for (int i = 0; i < operators.count; i++) going_on += result.names[operators.at[i]] == UNNAMED;
  if (going_on < FEWEST_OPERATORS) operators.count = 0;
  for (int i = 0; i < expected.count; i++) {
    Symbol terminal = expected.at[i];
    if (terminal != END_OF_INPUT && !holds(operators, terminal))
      name_terminal(&result, terminal, terminal);
  }
  // The end of input is the first terminal, and reads best as the last.
  name_terminal(&result, END_OF_INPUT, END_OF_INPUT);
  for (int i = 0; i < operators.count; i++) name_terminal(&result, operators.at[i], AN_OPERATOR);
  return result;
}

static Part expected_part(Run *run, Symbol name) {
  return name == AN_OPERATOR ? say(run, SAY_OPERATOR) : symbol_part(run, name);
}

// The first `MOST_LISTED` that read differently. Returns how many there are.
static int list_expected(Parse *parse, Stack stack, Part *parts) {
  Expectation expectation = expectation_at(parse, stack);
  int count = 0;
  for (int i = 0; i < expectation.order.count && count < MOST_LISTED; i++) {
    count = add_distinct(parts, count,
                         expected_part(parse->run, expectation.names[expectation.order.at[i]]));
  }
  return count;
}

// For the next token, which cannot come.
static Part unexpected(Parse *parse) {
  Run *run = parse->run;
  Part found = token_part(run, parse->position), expected[MOST_LISTED], previous = NULL;
  int count = list_expected(parse, stack_of(parse), expected);
  if (count > MOST_EXPECTED) count = 0;
  TokenId before = consumed_back(run, 0);
  if (before != NO_TOKEN && !has_only(text_of(run, before), is_space))
    previous = token_part(run, before);
  // A token is no landmark for itself.
  bool is_landmark = previous && !are_alike(previous->words, found->words) &&
                     add_distinct(expected, count, previous) > count;
  if (count == 0) {
    return is_landmark ? say2(run, SAY_UNEXPECTED_TOKEN_AFTER, found, previous)
                       : say1(run, SAY_UNEXPECTED_TOKEN, found);
  }
  Part list = joined(run, expected, count, SAY_OR);
  return is_landmark ? say3(run, SAY_UNEXPECTED_TOKEN_EXPECTED_AFTER, list, previous, found)
                     : say2(run, SAY_UNEXPECTED_TOKEN_EXPECTED, list, found);
}
