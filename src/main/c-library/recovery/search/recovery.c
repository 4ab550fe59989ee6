// Repairs by search, with no spec: edits of tokens at and before the error are tried on the parser,
// and ranked by what they cost, how far the parse gets and how the result looks.
#pragma once
#include "../../runtime/lr/window.c"
#include "cascade.c"
#include "repair-search.c"
#include "skip.c"
#include "step-account.c"
#include "wording/describe.c"

struct Recovery {
  Scene scene;
  Usualness usualness;
  StepAccount account;
  Trials trials;
  Offers offers;
  Cascade cascade;
  // How many consumed tokens the last recovery left as they were.
  int unchanged;
};

static Recovery *start_recovery(Parse *parse) {
  Recovery *recovery = ZEROS(parse->run->window, Recovery, 1);
  Scene *scene = &recovery->scene;
  scene->run = parse->run;
  scene->parse = scene->nesting.parse = parse;
  scene->stacks = &parse->stacks;
  scene->nesting.layout = &scene->layout;
  recovery->usualness.scene = recovery->trials.scene = scene;
  recovery->usualness.own.arena = parse->run->window;
  return recovery;
}

// It begins with another language's comment, or with the marker of a merge conflict.
static bool is_no_code(Text text, int offset) {
  bool is_first = offset == 0 || is_break(unit_at(text, offset - 1));
  return any_stands_at(text, offset, FOREIGN_COMMENTS) ||
         (is_first && any_stands_at(text, offset, CONFLICT_MARKERS));
}

static void make_repair(Recovery *recovery, Report report, const Repair *repair,
                        const Weighing *weighing) {
  Scene *scene = &recovery->scene;
  Run *run = scene->run;
  const Plan *chosen = make_plan(scene, repair);
  describe_plan(scene, chosen, weighing, &report);
  report.edits = chosen->edits;
  recovery->unchanged = run->consumed.count - chosen->splice.back;
  apply_splice(scene->parse, &chosen->splice, NULL);
  add_report(run, repair->moves[0]->start == run->end_token ? "completion" : "edit", report);
}

static bool skip(Recovery *recovery, Report report, int junk_end) {
  Parse *parse = recovery->scene.parse;
  Run *run = parse->run;
  Resumption resumption = find_resumption(&recovery->scene, junk_end);
  TokenId resume = resumption.stack == NO_STACK ? run->end_token : resumption.resume;
  if (resume > parse->position) {
    bool is_rest = resume == run->end_token;
    Part note =
        is_rest ? say(run, SAY_REST_SKIPPED) : say1(run, SAY_RESUMES, token_part(run, resume));
    add_note(run->kept, &report, range_of(run, is_rest ? parse->position : resume).start,
             EMEND_NOTE, note->words);
  }
  Part fact = unexpected(parse);
  state_fact(&report, fact, fact);
  add_report(run, "skip", report);
  if (resumption.stack == NO_STACK) return false;
  recovery->unchanged = run->consumed.count;
  skip_to(parse, resume);
  if (resumption.stack != stack_of(parse)) pop_to(parse, resumption.stack);
  return true;
}

// Takes back the recoveries of a cascade, and skips from its first error on.
static bool skip_junk(Recovery *recovery) {
  Parse *parse = recovery->scene.parse;
  Run *run = parse->run;
  int junk_end = start_of(run, parse->position);
  undo_cascade(&recovery->scene, &recovery->cascade);
  while (start_of(run, parse->position) < junk_end && step(parse)) continue;
  bool goes_on = skip(recovery, detection(parse), junk_end);
  recovery->unchanged = recovery->cascade.consumed;
  return goes_on;
}

static bool recover(Recovery *recovery) {
  Scene *scene = &recovery->scene;
  Run *run = scene->run;
  Cascade *cascade = &recovery->cascade;
  TokenId position = scene->parse->position;
  Report report = detection(scene->parse);
  catch_up_layout(run, &scene->layout);
  catch_up_nesting(&scene->nesting, recovery->unchanged);
  Grant grant = draw_steps(&recovery->account, position, kind_of(run, position) == UNDEFINED);
  start_trials(&recovery->trials, grant.steps);
  int mark = mark_stacks(scene->stacks);
  Repairs found = find_repairs(scene, &recovery->trials, &recovery->offers);
  pay_steps(&recovery->account, recovery->trials.steps, least(grant.finalists, found.count));

  Ranking ranking = rank_repairs(scene, &recovery->usualness, found, grant.finalists);
  const Ranked *best = NULL;
  for (int i = 0; !best && i < ranking.count; i++) {
    if (is_believable(scene, ranking.at[i]) && !overlaps_last_repair(run, ranking.at[i]->own))
      best = ranking.at[i];
  }
  release_stacks(scene->stacks, mark);

  bool is_in_cascade = cascade_goes_on(scene, cascade), goes_on = true;
  if (!is_in_cascade)
    begin_cascade(scene, cascade, best ? least(best->own->moves[0]->start, position) : position);
  if (add_to_cascade(scene, cascade, best ? best->own : NULL)) {
    goes_on = skip_junk(recovery);
  } else if (best) {
    Weighing weighing =
        weigh(scene, ranking, best, is_in_cascade && LAST(run->reports).confidence != EMEND_SURE);
    make_repair(recovery, report, best->own, &weighing);
  } else {
    goes_on = skip(recovery, report, NO_JUNK);
  }
  cascade->resumed = most(position, scene->parse->position);
  return goes_on;
}
