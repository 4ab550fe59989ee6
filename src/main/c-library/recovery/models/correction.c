// The choice among the models' candidates (section 3 of the paper).
#pragma once
#include "token-corrector.c"

// The first candidate that breaks no rule; failing that, the first. Its count is 0 if there is
// none.
static Candidates choose_correction(Parse *parse) {
  Candidates best = {NULL, 0, NULL, true};
  for (int i = 0; i < MODEL_COUNT && best.breaks_rule; i++) {
    if (!applies(parse, &MODELS[i])) continue;
    Candidates found = fill_model(parse, &MODELS[i], 1);
    if (found.count > 0 && (best.count == 0 || !found.breaks_rule)) best = found;
  }
  return best;
}

// Whether no other candidate of any model fits.
static bool is_unrivalled(Parse *parse, const Candidates *chosen) {
  if (chosen->breaks_rule) return false;
  for (int i = 0; i < MODEL_COUNT; i++) {
    int own = &MODELS[i] == chosen->model;
    if (applies(parse, &MODELS[i]) && fill_model(parse, &MODELS[i], own + 1).count > own)
      return false;
  }
  return true;
}
