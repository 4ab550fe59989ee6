// What the parts of the search share while they work on one window.
#pragma once
#include "../../text/hash-map.c"
#include "nesting.c"

typedef struct {
  Run *run;
  Parse *parse;
  Forest *stacks;
  Layout layout;
  Nesting nesting;
  // 1 for each mistake that the repairs so far have mended.
  HashMap mistakes;
} Scene;

static int32_t *times_mended(Scene *scene, int64_t mistake) {
  return value_in_map(scene->run->window, &scene->mistakes, (int)(mistake / 64),
                      (int)(mistake % 64));
}

static bool was_mended(const Scene *scene, int64_t mistake) {
  return scene->mistakes.count > 0 &&
         slot_in_map(&scene->mistakes, (int)(mistake / 64), (int)(mistake % 64))->value;
}

// Before an input token since the last repair, up to the error.
static Stack stack_at(const Scene *scene, TokenId token) {
  return stack_before(scene->parse, scene->parse->position - token);
}

// The earliest token that a move may edit.
OUTLINE static TokenId earliest_of(const Scene *scene) {
  return scene->parse->position - reach_back(scene->parse);
}

static bool plays(const Scene *scene, TokenId token, int roles) {
  return token >= 0 && has_role(kind_of(scene->run, token), roles);
}
OUTLINE static bool opens_line(const Scene *scene, TokenId token) {
  return starts_line(&scene->layout, token);
}

// How much further a token's line is indented than another's.
static int indent_beyond(const Scene *scene, TokenId token, TokenId other) {
  return indent_of(&scene->layout, token) - indent_of(&scene->layout, other);
}
