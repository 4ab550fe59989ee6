// A score is a sum of prices times amounts, all in integers.
#pragma once
#include "../config.c"

typedef int64_t Price;

// Amounts, and so scores, are in hundredths.
enum { ONE = 100, HALF = 50 };

#include "generated/prices.h"

// An item is a weight, or the insertion or deletion of a terminal.
static Price charge(int item, int amount) { return (Price)PRICES[item] * amount; }
static Price price_of(int item) { return charge(item, ONE); }
static int insertion_of(Symbol terminal) { return FIRST_EDIT + 2 * terminal; }
static int deletion_of(Symbol terminal) { return insertion_of(terminal) + 1; }

// The natural logarithm of a positive integer, in hundredths, to within one.
static int logarithm(int value) {
  int exponent = 0;
  for (int bits = 16; bits > 0; bits /= 2) exponent += value >> exponent >> bits ? bits : 0;
  int fraction = (int)((uint32_t)value << (31 - exponent) >> 21) - 1024;
  int binary = 1024 * exponent + fraction + (355 * fraction * (1024 - fraction) >> 20);
  return (binary * 4436 + 32768) >> 16;
}
