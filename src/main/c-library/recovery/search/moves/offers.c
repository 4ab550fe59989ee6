// The insertions and replacements of single terminals. The export has priced them, cheapest first.
#pragma once
#include "move.c"

// A row has an offer for every terminal that can be written. Rows are much alike, so each in
// `OFFER_ROWS` is a stretch of `OFFERS`, and for all other terminals as its model, which is whole.
// The first is of insertions.
enum { ROW_START, ROW_END, ROW_MODEL };
enum { INSERTIONS };
// A row of `OFFER_TERMS`.
enum { OFFER_KIND, OFFER_PRICE };

#include "generated/offers.h"

typedef struct {
  Symbol terminal;
  MoveKind kind;
  int32_t price;
} Offer;

// The rows that have been asked for, unpacked. All zero at first.
typedef struct {
  const Offer *rows[COUNT_OF(OFFER_ROWS)];
} Offers;

// In `OFFERS`, each is one number for its terminal and its terms.
static INLINE Offer offer_at(int index) {
  int terms = OFFERS[index] >> TERMINAL_BITS;
  return (Offer){OFFERS[index] & ((1 << TERMINAL_BITS) - 1),
                 (MoveKind)OFFER_TERMS[terms][OFFER_KIND], OFFER_TERMS[terms][OFFER_PRICE]};
}

static const Offer *unpack_offers(Arena *arena, int row) {
  Offer *offers = ZEROS(arena, Offer, OFFER_COUNT + 1);
  bool *is_stated = ZEROS(arena, bool, TERMINAL_COUNT);
  int own = OFFER_ROWS[row][ROW_START], own_end = OFFER_ROWS[row][ROW_END];
  for (int index = own; index < own_end; index++) is_stated[offer_at(index).terminal] = true;
  int model = OFFER_ROWS[row][ROW_MODEL], count = 0;
  for (int index = OFFER_ROWS[model][ROW_START]; index < OFFER_ROWS[model][ROW_END]; index++) {
    Offer usual = offer_at(index);
    if (is_stated[usual.terminal]) continue;
    for (; own < own_end; own++) {
      Offer stated = offer_at(own);
      if (stated.price > usual.price ||
          (stated.price == usual.price && stated.terminal > usual.terminal))
        break;
      offers[count++] = stated;
    }
    offers[count++] = usual;
  }
  while (own < own_end) offers[count++] = offer_at(own++);
  return offers;
}

// `OFFER_COUNT` of them.
static const Offer *offers_in(Arena *arena, Offers *offers, int row) {
  if (!offers->rows[row]) offers->rows[row] = unpack_offers(arena, row);
  return offers->rows[row];
}

// Their row includes the old terminal itself, so that terminals can share one.
static int replacements_of(const Run *run, TokenId token) {
  Symbol kind = kind_of(run, token);
  Text text = kind == UNDEFINED ? label_of(run, token) : EMPTY;
  bool is_stray_mark = text.length == 1 && text.at[0] < COUNT_OF(STRAY_REPLACEMENTS);
  return is_stray_mark ? STRAY_REPLACEMENTS[text.at[0]] : REPLACEMENTS[kind];
}

// Whether `next` can follow a terminal anywhere. This rules out most offers without a trial.
static bool can_precede(Symbol terminal, Symbol next) {
  return has_bit(PREDECESSORS[next], terminal);
}
