// The one place where facts become words. A fact is put into words as it is made, so none recurses.
#pragma once
#include "../parse-run.c"

// In a template, it comes before the number of a parameter.
enum { PARAMETER = 0xffff, LONGEST_QUOTE = 40 };

typedef struct {
  // In English, or a catalogue's.
  TextId words;
  // Where its code starts in `CODES`.
  int16_t code;
} SentenceWords;

#include "generated/sentences.h"

// A text of the program, which is quoted; a terminal or phrase, which is named; or a sentence.
typedef struct {
  Text words;
  // Each is absent unless it is one of these.
  Text text;
  Symbol symbol;
  Sentence sentence;
  // The symbol that is a sentence's first part, if one is.
  Symbol subject;
} Fact;

typedef const Fact *Part;

static Fact *verbatim(Run *run, Text words) {
  Fact *fact = NEW(run->scratch, Fact, 1);
  *fact = (Fact){words, NO_TEXT, NO_SYMBOL, NO_SENTENCE, NO_SYMBOL};
  return fact;
}

static Text fill(Arena *arena, int id, const Text *values) {
  Text form = text_by_id(id);
  Buffer words = {0};
  int copied_to = 0;
  for (int at = 0; at < form.length; at++) {
    if (form.at[at] != PARAMETER) continue;
    add_text(arena, &words, slice(form, copied_to, at));
    add_text(arena, &words, values[form.at[++at]]);
    copied_to = at + 1;
  }
  add_text(arena, &words, rest_of(form, copied_to));
  return text_in(words);
}

static Part say3(Run *run, Sentence sentence, Part first, Part second, Part third) {
  Text values[] = {first ? first->words : EMPTY, second ? second->words : EMPTY,
                   third ? third->words : EMPTY};
  Fact *fact = verbatim(run, fill(run->scratch, SENTENCES[sentence].words, values));
  fact->sentence = sentence;
  if (first) fact->subject = first->symbol;
  return fact;
}

static Part say2(Run *run, Sentence sentence, Part first, Part second) {
  return say3(run, sentence, first, second, NULL);
}
static Part say1(Run *run, Sentence sentence, Part part) {
  return say3(run, sentence, part, NULL, NULL);
}
static Part say(Run *run, Sentence sentence) { return say3(run, sentence, NULL, NULL, NULL); }

MAY_BE_UNUSED static Part number_part(Run *run, int number) {
  Buffer digits = {0};
  add_number(run->scratch, &digits, number);
  return verbatim(run, text_in(digits));
}

static Part symbol_part(Run *run, Symbol symbol) {
  Fact *fact = verbatim(run, text_by_id(SYMBOL_WORDS[symbol]));
  fact->symbol = symbol;
  return fact;
}

// Short, and cut off at a line break.
static Text clip(Arena *arena, Text text) {
  Text line = slice(text, 0, 2 * LONGEST_QUOTE + 1);
  int line_break = find_unit(line, 0, is_break);
  if (line_break < line.length) line = trimmed_end(slice(line, 0, line_break));
  Text shown = first_codes(line, LONGEST_QUOTE);
  static const Unit MORE[] = {ELLIPSIS};
  bool is_all = has_only(slice(text, shown.length, shown.length + 200), is_space);
  return is_all ? shown : concat(arena, shown, (Text){MORE, 1});
}

static bool is_quote(int code) { return code == '"' || code == '\''; }
COLD static bool is_double_quote(int code) { return code == '"'; }

// Whether it is one string, whole or cut short.
static bool has_own_quotes(Text text) {
  int mark = unit_at(text, 0), last = unit_at(text, text.length - 1);
  if (text.length < 2 || !is_quote(mark) || (last != mark && last != ELLIPSIS)) return false;
  for (int at = 1; at < text.length - 1; at++) {
    if (text.at[at] == mark && text.at[at - 1] != '\\') return false;
  }
  return true;
}

// In quotes, unless it has its own.
static Text quoted(Run *run, Text text) {
  if (is_line_end(text)) return say(run, SAY_END_OF_LINE)->words;
  int start = skip_while(text, 0, is_space);
  while (start > 0 && !is_break(text.at[start - 1])) start--;
  Text bare = clip(run->scratch, rest_of(text, start));
  if (has_own_quotes(bare)) {
    return bare.at[bare.length - 1] == ELLIPSIS ? concat(run->scratch, bare, slice(bare, 0, 1))
                                                : bare;
  }
  if (HAS_OWN_QUOTES || !has_any(bare, is_double_quote))
    return fill(run->scratch, SENTENCES[SAY_QUOTED].words, &bare);
  static const Unit SINGLE[] = {'\''};
  return concat(run->scratch, concat(run->scratch, (Text){SINGLE, 1}, bare), (Text){SINGLE, 1});
}

static Part text_part(Run *run, Text text) {
  Fact *fact = verbatim(run, quoted(run, text));
  fact->text = text;
  return fact;
}

COLD static bool is_blank_or_break(int code) { return is_blank(code) || is_break(code); }

// Its text. One that is made up, blank or empty goes by its name.
static Part token_part(Run *run, TokenId token) {
  Text text = text_of(run, token);
  Symbol kind = kind_of(run, token);
  bool is_named =
      text.length == 0 || (TERMINALS[kind].is_named && has_only(text, is_blank_or_break));
  return is_named ? symbol_part(run, kind) : text_part(run, text);
}

// `a`, `a or b`, `a, b or c`. There is at least one.
static Part joined(Run *run, const Part *parts, int count, Sentence conjunction) {
  Part list = parts[0];
  for (int i = 1; i < count; i++)
    list = say2(run, i < count - 1 ? SAY_COMMA : conjunction, list, parts[i]);
  return list;
}

// Adds a part to a list, unless one there reads alike. Returns how many there then are.
static int add_distinct(Part *parts, int count, Part part) {
  for (int i = 0; i < count; i++) {
    if (are_alike(parts[i]->words, part->words)) return count;
  }
  parts[count] = part;
  return count + 1;
}

// Gives a report the words of a fact, and the code of `kind`.
OUTLINE static void state_fact(Report *report, Part fact, Part kind) {
  report->message = fact->words;
  report->code = &CODES[SENTENCES[kind->sentence].code];
}
