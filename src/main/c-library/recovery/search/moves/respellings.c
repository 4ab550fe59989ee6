// The moves that keep the letters of one or two tokens, or nearly: respell, split, join and swap.
#pragma once
#include "../../../text/spelling.c"
#include "words.c"

typedef struct {
  Symbol terminal;
  // In lower case, and its letters as `letters_of` gives them.
  TextId spelling;
  uint32_t letters;
} Keyword;

#include "generated/keywords.h"

enum { LONGEST_WORD = 40 };

// A set of characters as bits. Some share a bit, so sets differ no more than their words do.
static uint32_t letters_of(Text word) {
  uint32_t letters = 0;
  for (int at = 0; at < word.length; at++) letters |= (uint32_t)1 << word.at[at] % 32;
  return letters;
}

static bool has_more_bits(uint32_t bits, int count) {
  for (; count > 0 && bits; count--) bits &= bits - 1;
  return bits != 0;
}

static bool starts_alike(Text word, Text keyword) {
  for (int i = 0; i < least(2, word.length); i++) {
    if (word.at[i] == unit_at(keyword, 0) || word.at[i] == unit_at(keyword, 1)) return true;
  }
  return false;
}

static Price price_of_doubt(const Run *run, TokenId token) {
  return is_familiar(run, token, text_of(run, token)) ? price_of(WEIGHT_FAMILIAR) : 0;
}

static void add_split(Run *run, TokenId start, Text word, const Keyword *keyword, MoveList *moves) {
  Text text = text_of(run, start), spelling = text_by_id(keyword->spelling);
  int rest = word.length - spelling.length;
  if (rest <= 0) return;
  int cut = stands_at(word, 0, spelling)      ? spelling.length
            : stands_at(word, rest, spelling) ? rest
                                              : 0;
  if (cut == 0) return;
  Symbol first = terminal_of(slice(text, 0, cut)), second = terminal_of(rest_of(text, cut));
  if (first == UNDEFINED || second == UNDEFINED ||
      (first != keyword->terminal && second != keyword->terminal))
    return;
  Pieces pieces = {0};
  add_piece(run, &pieces, first, slice(text, 0, cut), NO_TOKEN);
  add_piece(run, &pieces, second, rest_of(text, cut), NO_TOKEN);
  add_spelt_move(run, moves, MOVE_SPLIT, start, start + 1, pieces,
                 price_of(WEIGHT_SPLIT) + price_of_doubt(run, start));
}

// Adds a word as the keyword that it nearly is, or as a keyword that has run into its neighbour.
static void add_respellings(const Scene *scene, TokenId start, MoveList *moves) {
  Run *run = scene->run;
  Symbol kind = kind_of(run, start);
  if (!has_role(kind, ANY_WORD) && kind != UNDEFINED) return;
  Text text = text_of(run, start);
  if (text.length > LONGEST_WORD || !(is_letter(code_at(text, 0)) || unit_at(text, 0) == '_'))
    return;
  Text word = mapped(run->scratch, text, lower_code);
  uint32_t letters = letters_of(word);
  for (int i = 0; i < KEYWORD_COUNT; i++) {
    const Keyword *keyword = &KEYWORDS[i];
    Text spelling = text_by_id(keyword->spelling);
    int limit = spelling.length > 4 ? 2 : 1;
    // Each letter that the one has and the other lacks takes an edit.
    if (has_more_bits(keyword->letters & ~letters, limit) || keyword->terminal == kind) continue;
    bool may_be_near =
        !has_more_bits(letters & ~keyword->letters, limit) && starts_alike(word, spelling);
    int distance = may_be_near ? spelling_distance(run->scratch, word, spelling, limit) : limit + 1;
    if (distance <= limit) {
      // The less of the word is right, the likelier it is that the likeness is chance.
      int wrong = ONE * distance / most(word.length, spelling.length);
      Price price = price_of(WEIGHT_RESPELL) + charge(WEIGHT_WRONG_LETTERS, wrong) +
                    price_of_doubt(run, start);
      if (has_role(kind, KEYWORD_ROLE)) price += price_of(WEIGHT_RESPELL_KEYWORD);
      add_move(run, moves, MOVE_RESPELL, start, start + 1, only(keyword->terminal), price);
    }
    add_split(run, start, word, keyword, moves);
  }
}

// To swap those gives the operator another meaning: `x *` is not `* x`.
static bool is_operand_and_operator(const Scene *scene, TokenId one, TokenId other) {
  return plays(scene, one, WORD_ROLE | LITERAL_ROLE) && plays(scene, other, MARK_ROLE);
}

static void add_swap(const Scene *scene, TokenId start, MoveList *moves) {
  Run *run = scene->run;
  Price price = price_of(WEIGHT_SWAP);
  if (is_operand_and_operator(scene, start, start + 1) ||
      is_operand_and_operator(scene, start + 1, start)) {
    price += price_of(WEIGHT_SWAP_OPERAND);
  }
  if (is_bracket(kind_of(run, start)) || is_bracket(kind_of(run, start + 1)))
    price += price_of(WEIGHT_SWAP_BRACKET);
  Pieces pieces = {0};
  for (TokenId token = start + 1; token >= start; token--)
    add_piece(run, &pieces, kind_of(run, token), text_of(run, token), token);
  add_spelt_move(run, moves, MOVE_SWAP, start, start + 2, pieces, price);
}

COLD static bool is_digit_or_point(int code) { return is_digit(code) || code == '.'; }

// With a digit on each side of its point, and no zero in front: lexers differ on these.
static Text mended_numeral(Arena *arena, Text text) {
  static const Unit ZERO[] = {'0'};
  if (!has_only(text, is_digit_or_point)) return text;
  while (unit_at(text, 0) == '0' && is_digit(unit_at(text, 1))) text = rest_of(text, 1);
  if (unit_at(text, 0) == '.' && is_digit(unit_at(text, 1)))
    return concat(arena, (Text){ZERO, 1}, text);
  bool ends_bare =
      unit_at(text, text.length - 1) == '.' && is_digit(unit_at(text, text.length - 2));
  return ends_bare ? concat(arena, text, (Text){ZERO, 1}) : text;
}

// How the joined text came about.
typedef enum { AS_WRITTEN, AS_NUMERAL, SWAPPED, WITH_LOOKALIKE } Joining;

static void add_join(Run *run, TokenId start, Text text, Joining how, MoveList *moves) {
  Symbol kind = terminal_of(text);
  if (kind == UNDEFINED || (is_generic(kind) && how >= SWAPPED)) return;
  Price price = price_of(WEIGHT_JOIN);
  if (how == AS_NUMERAL) price += price_of(WEIGHT_JOIN_NUMERAL);
  if (how == WITH_LOOKALIKE) price += price_of(WEIGHT_JOIN_LOOKALIKE);
  // Any two words make a name, so that is weak evidence unless the name is in use.
  if (how == AS_WRITTEN && is_generic(kind) && !is_familiar(run, start, text))
    price += price_of(WEIGHT_JOIN_NAME);
  Pieces pieces = {0};
  add_piece(run, &pieces, kind, text, NO_TOKEN);
  add_spelt_move(run, moves, MOVE_JOIN, start, start + 2, pieces, price);
}

// The other of a pair of marks that look alike; else empty.
static Text lookalike_of(Text mark, Text pair) {
  if (mark.length != 1) return EMPTY;
  return mark.at[0] == pair.at[0]   ? slice(pair, 1, 2)
         : mark.at[0] == pair.at[1] ? slice(pair, 0, 1)
                                    : EMPTY;
}

// Adds two neighbours swapped, or made into one token.
static void add_regroupings(const Scene *scene, TokenId start, MoveList *moves) {
  Run *run = scene->run;
  if (opens_line(scene, start + 1)) return;
  Text first = text_of(run, start), second = text_of(run, start + 1);
  if (!are_alike(first, second)) add_swap(scene, start, moves);
  if (first.length + second.length > LONGEST_WORD) return;
  Text whole = concat(run->scratch, first, second);
  Text numeral =
      end_of(run, start) == start_of(run, start + 1) ? mended_numeral(run->scratch, whole) : whole;
  if (!are_alike(numeral, whole)) add_join(run, start, numeral, AS_NUMERAL, moves);
  add_join(run, start, whole, AS_WRITTEN, moves);
  add_join(run, start, concat(run->scratch, second, first), SWAPPED, moves);
  Ints pairs = whole.length == 2 ? list_by_id(LOOKALIKES) : NOTHING;
  for (int i = 0; i < pairs.count; i++) {
    Text one = lookalike_of(first, text_by_id(pairs.at[i])),
         other = lookalike_of(second, text_by_id(pairs.at[i]));
    if (one.length > 0)
      add_join(run, start, concat(run->scratch, one, second), WITH_LOOKALIKE, moves);
    if (other.length > 0)
      add_join(run, start, concat(run->scratch, first, other), WITH_LOOKALIKE, moves);
  }
}
