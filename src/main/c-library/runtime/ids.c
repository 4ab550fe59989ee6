#pragma once
#include "../text/numbers.c"

// Terminals come first, then nonterminals, starting with `$accept`.
typedef int32_t Symbol;
// A state of the LR automaton; parsing starts in state 0.
typedef int32_t State;
// An index among the tokens of the open window.
typedef int32_t TokenId;

enum { NO_SYMBOL = -1, END_OF_INPUT, ERROR_TOKEN, UNDEFINED, NO_TOKEN = -1 };
