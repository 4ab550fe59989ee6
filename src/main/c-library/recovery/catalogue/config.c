// A project's catalogue of messages, with its examples resolved. Texts to compare are in folded
// case.
#pragma once
#include "../../runtime/language.c"

// Where a number may be absent.
enum { UNSTATED = -1 };

typedef struct {
  TextId message, help, code;
  int32_t severity;
} EntryWords;

// What an example of an `[error]` stands for.
typedef struct {
  int32_t entry;
  ListId states, expected;
  Symbol terminal;
  TextId text;
} ErrorKey;

typedef struct {
  int32_t entry;
  // The place before the first change, and the text of the token there.
  ListId states;
  TextId previous;
  // Where the first change only removes: the terminal after it.
  Symbol follower;
  // Where it only adds: how many tokens before the error.
  int32_t back;
  // Each is a list: the removed text, and then a terminal and a text for each added token.
  ListId changes;
} MistakeRule;

#include "generated/catalogue.h"
