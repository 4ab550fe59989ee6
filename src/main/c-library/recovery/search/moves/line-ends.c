// The move that finishes a line that stops short.
#pragma once
#include "completion.c"
#include "words.c"

// The second is how much of its own price each token of an ending pays.
enum { LONGEST_ENDING = 6, ENDING_SHARE = 10 };

// Whether `next` stands where an operator lacks its operand, or after a list that its line left
// open.
static bool stops_short(const Scene *scene, TokenId next, bool runs_on) {
  const Run *run = scene->run;
  TokenId last = next - 1;
  bool is_touching = last > 0 && end_of(run, last - 1) == start_of(run, last);
  bool lacks_left = plays(scene, next, MARK_ROLE) && !are_twins(run, last, next) &&
                    (plays(scene, last, OPENER_ROLE) || end_of(run, last) < start_of(run, next)) &&
                    end_of(run, next) < start_of(run, next + 1);
  if (lacks_left && plays(scene, last, MARK_ROLE | KEYWORD_ROLE | OPENER_ROLE)) return true;
  if (plays(scene, last, MARK_ROLE)) {
    // A mark that clings to what is complete is more often a slip, or the punctuation of prose.
    bool clings = is_touching && plays(scene, last - 1, CLOSER_ROLE | LITERAL_ROLE);
    if (clings && can_advance(scene->stacks, stack_at(scene, last), kind_of(run, next)))
      return false;
    return runs_on || plays(scene, next, ENDS_OPERAND | KEYWORD_ROLE);
  }
  const OpenBracket *open = open_at(&scene->nesting, next);
  bool opens_call = open->token == last && is_touching && plays(scene, last - 1, WORD_ROLE);
  return (runs_on || is_line_break(run, next)) &&
         (plays(scene, last, SEPARATOR_ROLE) || opens_call) &&
         open->token >= first_of_line(&scene->layout, last) &&
         plays(scene, open->token, OPENER_ROLE) && kind_of(run, next) != open->closer;
}

static void add_ending(const Scene *scene, TokenId next, MoveList *moves) {
  Run *run = scene->run;
  bool runs_on = opens_line(scene, next) && indent_beyond(scene, next, next - 1) <= 0;
  if (next <= earliest_of(scene) || !stops_short(scene, next, runs_on)) return;
  bool ends_statement = runs_on && next < run->end_token && !is_closer(kind_of(run, next));
  Ints added = completion_before(scene, stack_at(scene, next), next, ends_statement);
  if (added.count == 0 || added.count > LONGEST_ENDING) return;
  // A mark such as `++` needs no operand.
  if (plays(scene, next - 1, MARK_ROLE) && has_role(added.at[0], ENDS_OPERAND)) return;
  Price price = price_of(WEIGHT_HALF_TYPED) - (ends_statement ? price_of(WEIGHT_RUN_ON) : 0);
  for (int i = 0; i < added.count; i++) price += charge(insertion_of(added.at[i]), ENDING_SHARE);
  add_move(run, moves, MOVE_HALF_TYPED, next, next, added, price);
}

static void add_half_typed(const Scene *scene, MoveList *moves) {
  TokenId position = scene->parse->position, line = first_of_line(&scene->layout, position);
  add_ending(scene, position, moves);
  // The next line may have parsed, for a while, as the rest of this one.
  if (line != position) add_ending(scene, line, moves);
}
