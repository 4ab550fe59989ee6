// Shares out steps among the errors of a text, so that their sum is linear in its length.
#pragma once
#include "config.c"

// A text starts with the steps for this many full searches, and earns more as it is parsed.
enum { SEARCHES_IN_HAND = 8, STEPS_EARNED_PER_TOKEN = 100 };
// Past this many errors, a text earns less and less.
enum { MANY_ERRORS = 300 };
// When the text's steps are spent, an error gets the budget divided by this.
enum { SYNTACTIC_SHARE = 200, LEXICAL_SHARE = 25 };
// On top of its share, for each token since the last error: a bracket may be missing far back.
enum { STEPS_TO_GO_BACK = 12 };
enum { FEWEST_FINALISTS = 4, STEPS_PER_FINALIST = 40 };

// All zero at first.
typedef struct {
  // How much less than at the start is in hand.
  int spent;
  int errors;
  TokenId last_error;
} StepAccount;

// The steps for a search, and how many repairs to rank.
typedef struct {
  int64_t steps;
  int finalists;
} Grant;

static Grant draw_steps(StepAccount *account, TokenId position, bool is_lexical) {
  int64_t parsed = most(0, position - account->last_error);
  account->last_error = position;
  int64_t earned =
      parsed * (STEPS_EARNED_PER_TOKEN * MANY_ERRORS / most(MANY_ERRORS, ++account->errors));
  account->spent = earned < account->spent ? account->spent - (int)earned : 0;
  int divisor = is_lexical ? LEXICAL_SHARE : SYNTACTIC_SHARE;
  int share = most((BUDGET + divisor - 1) / divisor,
                   least(BUDGET, SEARCHES_IN_HAND * BUDGET - account->spent));
  return (Grant){share + STEPS_TO_GO_BACK * parsed,
                 most(FEWEST_FINALISTS, least(MOST_FINALISTS, share / STEPS_PER_FINALIST))};
}

static void pay_steps(StepAccount *account, int64_t steps, int ranked) {
  int64_t spent = account->spent + steps + (int64_t)STEPS_PER_FINALIST * ranked;
  int all = SEARCHES_IN_HAND * BUDGET;
  account->spent = spent < all ? (int)spent : all;
}
