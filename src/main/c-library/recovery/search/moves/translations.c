// The moves that write an operator or a keyword as this language does, and not as another.
#pragma once
#include "phrasebook.c"
#include "rewrite.c"
#include "words.c"

// In tokens.
enum { FARTHEST_KEYWORD = 64 };
// Unlike a foreign word, a number that touches a name has other causes too.
enum { IMPLIED_PRODUCT = 3 * ONE };

static int lower_unit_at(Text text, int at) {
  int unit = unit_at(text, at);
  return is_capital(unit) ? unit + 32 : unit;
}

// In capitals, if the language allows that and the last keyword up to `token` has them.
static Pieces in_case_at(const Scene *scene, TokenId token, int id) {
  Pieces pieces = pieces_by_id(scene->run, id);
  if (!IGNORES_CASE) return pieces;
  TokenId keyword = token;
  while (keyword > most(0, token - FARTHEST_KEYWORD) && !plays(scene, keyword, KEYWORD_ROLE))
    keyword--;
  bool is_upper = has_only(label_of(scene->run, keyword), is_capital);
  for (int i = 0; i < pieces.count; i++) {
    pieces.at[i].text =
        mapped(scene->run->scratch, pieces.at[i].text, is_upper ? upper_code : lower_code);
  }
  return pieces;
}

// The indices of those that begin as a token does.
static Range entries_at(const Run *run, TokenId token) {
  int code = lower_unit_at(run->text, start_of(run, token));
  int end = count_up_to(ENTRY_CODES, PHRASE_ENTRY_COUNT, code), start = end;
  while (start > 0 && ENTRY_CODES[start - 1] == code) start--;
  return (Range){start, end};
}

// The token after those that make up a spelling, however the lexer split it; else `start`.
static TokenId end_of_match(const Scene *scene, TokenId start, const PhraseEntry *entry) {
  const Run *run = scene->run;
  Text spelling = text_by_id(entry->spelling);
  TokenId token = start;
  int at = start_of(run, token);
  for (int i = 0; i < spelling.length; i++) {
    if (spelling.at[i] == '_') {
      if (at != end_of(run, token) || opens_line(scene, token + 1)) return start;
      at = start_of(run, ++token);
    } else {
      if (at == end_of(run, token)) token++;
      if (lower_unit_at(run->text, at++) != spelling.at[i] || token >= run->end_token) return start;
    }
  }
  return at == end_of(run, token) && start_of(run, start) < end_of(run, start) ? token + 1 : start;
}

static void add_translations(const Scene *scene, TokenId start, MoveList *moves) {
  Run *run = scene->run;
  for (Range left = entries_at(run, start); left.start < left.end; left.start++) {
    const PhraseEntry *entry = &PHRASE_ENTRIES[left.start];
    Ints translations = list_by_id(entry->translations);
    TokenId end = end_of_match(scene, start, entry);
    for (int rank = 0; end > start && rank < translations.count; rank++) {
      Price price = charge(WEIGHT_FOREIGN, ONE + HALF * rank) +
                    (entry->is_native ? price_of(WEIGHT_FAMILIAR) : 0);
      add_spelt_move(run, moves, MOVE_TRANSLATE, start, end,
                     in_case_at(scene, start, translations.at[rank]), price);
    }
  }
  // Algebra writes `2n` and `2(n + 1)`.
  int offset = start_of(run, start), first = unit_at(text_of(run, start), 0);
  if (!plays(scene, start - 1, LITERAL_ROLE) || end_of(run, start - 1) != offset) return;
  if (list_by_id(TIMES).count > 0 && is_digit(unit_at(run->text, offset - 1)) &&
      (is_between(first, 'a', 'z') || first == '(')) {
    add_spelt_move(run, moves, MOVE_TRANSLATE, start, start, pieces_by_id(run, TIMES),
                   charge(WEIGHT_FOREIGN, IMPLIED_PRODUCT));
  }
}
