// The parser's part of a recovery spec, with every name resolved.
#pragma once
#include "../../runtime/language.c"

// In a model: any terminal, and a keyword that the source token at that position misspells.
enum { ANY_TERMINAL = -1, MISSPELT = -2 };
// A message is a list of pairs: one of these, and a text or a number.
enum { PIECE_TEXT, PIECE_SOURCE, PIECE_POSITION };

// A model that is tried, and what it does to the source.
typedef struct {
  // Numbers of source tokens, `ANY_TERMINAL` and `MISSPELT`.
  ListId items;
  // The items before this index are the edit. The rest, the tail, validate it.
  int32_t head_length;
  // The edit replaces the source tokens before this one.
  int32_t resume;
  // The source tokens that it deletes or replaces.
  ListId dropped;
  ListId message;
} Model;

typedef struct {
  // What `%n` and `%s` show for it, and what the plain message does.
  TextId name, plain_words;
  bool dont_delete, dont_insert, is_key;
} TerminalRules;

// A keyword, in folded case.
typedef struct {
  Symbol terminal;
  TextId word;
} Keyword;

#include "generated/spec.h"
