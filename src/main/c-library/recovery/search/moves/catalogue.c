// The moves that are made from the text itself, beside the offers that hold anywhere.
#pragma once
#include "chains.c"
#include "clauses.c"
#include "deletions.c"
#include "joined-lines.c"
#include "line-ends.c"
#include "respellings.c"

// Those that begin with a token; at least one. They are tried wherever it lies near an error.
static MoveList moves_at(const Scene *scene, TokenId token) {
  MoveList moves = {0};
  add_joined_lines(scene, token, &moves);
  if (moves.count > 0) return moves;
  add_translations(scene, token, &moves);
  add_deletion(scene, token, &moves);
  add_respellings(scene, token, &moves);
  add_regroupings(scene, token, &moves);
  return moves;
}

// First moves that may begin anywhere since the last repair, up to the error.
static MoveList moves_around(const Scene *scene) {
  MoveList moves = {0};
  add_block_translations(scene, &moves);
  add_reorderings(scene, &moves);
  add_unchainings(scene, &moves);
  add_block_ends(scene, &moves);
  add_half_typed(scene, &moves);
  return moves;
}
