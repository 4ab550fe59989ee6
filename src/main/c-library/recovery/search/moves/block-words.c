// The move that writes the words of blocks as this language does.
#pragma once
#include "translations.c"

// In tokens.
enum { LONGEST_PHRASE = 1000 };

// All the places where some synonyms become one translation.
typedef struct {
  int block;
  int translation;
  Rewrite rewrite;
} BlockRewrite;

typedef LIST(BlockRewrite) BlockRewrites;

static int depth_after(const Scene *scene, TokenId token) {
  return depth_of(scene->stacks, stack_at(scene, token + 1));
}

// Whether the phrase that holds `token` has ended before the error, on a line indented like its
// own.
static bool is_closed(const Scene *scene, TokenId token) {
  for (TokenId next = token + 1; next < least(scene->parse->position, token + LONGEST_PHRASE);
       next++) {
    if (depth_after(scene, next) < depth_after(scene, token))
      return indent_beyond(scene, next - 1, token) >= 0;
  }
  return false;
}

static void translate_block_word(const Scene *scene, TokenId token, const PhraseEntry *entry,
                                 BlockRewrites *all) {
  Run *run = scene->run;
  TokenId next = entry->block ? end_of_match(scene, token, entry) : token;
  if (next == token || (next > token + 1 ? is_closed(scene, token) : !opens_line(scene, token)))
    return;
  Ints translations = list_by_id(entry->translations);
  for (int i = 0; i < translations.count; i++) {
    BlockRewrite wanted = {entry->block, translations.at[i], start_rewrite(run, token)};
    int index = 0;
    while (index < all->count && (all->at[index].block != wanted.block ||
                                  all->at[index].translation != wanted.translation))
      index++;
    if (index == all->count) PUSH(run->scratch, *all, wanted);
    Pieces pieces = in_case_at(scene, token, wanted.translation);
    Range range = {start_of(run, token), end_of(run, next - 1)};
    rewrite_tokens(&all->at[index].rewrite, token, next, pieces, range,
                   spelt(run, pieces.at, pieces.count));
  }
}

// `else if` for `elsif` may parse, and so may `fi` as a name. Each is mended in all its places.
static void add_block_translations(const Scene *scene, MoveList *moves) {
  if (!HAS_BLOCK_WORDS) return;
  Run *run = scene->run;
  BlockRewrites all = {0};
  for (TokenId token = earliest_of(scene); token < scene->parse->position; token++) {
    for (Range left = entries_at(run, token); left.start < left.end; left.start++) {
      translate_block_word(scene, token, &PHRASE_ENTRIES[left.start], &all);
    }
  }
  for (int i = 0; i < all.count; i++) {
    Edits edits = all.at[i].rewrite.edits;
    Range first = {edits.at[0].start, edits.at[0].end};
    Part old = text_part(run, slice(run->text, first.start, first.end)),
         made = text_part(run, edits.at[0].insert);
    Part complaint = edits.count > 1 ? say3(run, SAY_WRONG_TOKEN_PLACES, old, made,
                                            number_part(run, edits.count))
                                     : say2(run, SAY_WRONG_TOKEN, old, made);
    add_rewrite(moves, &all.at[i].rewrite, MOVE_TRANSLATE, price_of(WEIGHT_JOIN_KEYWORDS), first,
                complaint);
  }
}
