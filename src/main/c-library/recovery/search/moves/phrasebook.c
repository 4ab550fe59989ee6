// What the conventions come to in one language. A way to say something is a list of terminals and
// texts.
#pragma once
#include "../config.c"

typedef struct {
  // In lower case. `_` parts two words.
  TextId spelling;
  // The language's other ways to say the same, the likeliest first.
  ListId translations;
  // The language has it as a token, perhaps with another meaning.
  bool is_native;
  // Above 0 if it is foreign and shapes blocks. Synonyms have the same number.
  int8_t block;
} PhraseEntry;

#include "generated/phrasebook.h"
