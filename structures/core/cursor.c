#include "structures/core/cursor.h"

#include <stdlib.h>
#include <string.h>

#include "structures/core/describe.h"

enum {
  SHORT_SEEK = 12,     /* keys; up to this, decoding them all is faster than a succ */
  SEEKS_MEASURED = 16, /* long ones, by one rank */
  GROWTH = 4,          /* of successive blocks, so that one step after a long seek decodes little */
  SELECTS_AT_ONCE = 64
};

/* ---- Decoding ---- */

static void select_each(const fid_structure *set, uint64_t rank, size_t count, uint64_t *keys) {
  uint64_t ranks[SELECTS_AT_ONCE];
  fid_answer answers[SELECTS_AT_ONCE];
  for (size_t done = 0; done < count; done += SELECTS_AT_ONCE) {
    const size_t group = fid_min(SELECTS_AT_ONCE, count - done);
    for (size_t k = 0; k < group; k++)
      ranks[k] = rank + done + k;
    set->queries.select->answer(set->self, ranks, group, answers);
    for (size_t k = 0; k < group; k++)
      keys[done + k] = answers[k].value;
  }
}

/* Up to `count` keys from a rank <= n on. Returns how many. */
static size_t decode(const fid_structure *set, uint64_t rank, size_t count, uint64_t *keys) {
  count = fid_min(count, set->shape.n - rank);
  if (set->queries.scan != NULL)
    set->queries.scan->list(set->self, (const uint64_t[]){rank, count},
                            &(fid_sink){.items = keys, .capacity = count});
  else
    select_each(set, rank, count, keys);
  return count;
}

/* ---- What the cursor holds ---- */

static fid_answer own_key(const fid_cursor *cursor) {
  return cursor->count > 0 ? fid_some(cursor->keys[cursor->at]) : fid_none();
}

static fid_answer hold_one(fid_cursor *cursor, fid_answer key) {
  cursor->keys[0] = key.value;
  cursor->count = key.found;
  cursor->at = cursor->from = cursor->span = cursor->served = 0;
  cursor->ranked = false;
  return key;
}

static fid_answer hold_ranked(fid_cursor *cursor, uint64_t rank) {
  const fid_answer key = fid_select(cursor->set, rank);
  hold_one(cursor, key);
  cursor->rank = rank;
  cursor->ranked = true;
  return key;
}

static fid_answer hold_block(fid_cursor *cursor, uint64_t rank, size_t count, uint64_t from) {
  cursor->count = decode(cursor->set, rank, count, cursor->keys);
  for (size_t k = cursor->count; k < FID_CURSOR_BLOCK; k++)
    cursor->keys[k] = UINT64_MAX;
  for (size_t group = 0; group < FID_COUNT_OF(cursor->lasts); group++)
    cursor->lasts[group] = cursor->keys[(group + 1) * FID_CURSOR_GROUP - 1];
  cursor->from = from;
  cursor->span = cursor->count > 0 ? cursor->keys[cursor->count - 1] - from + 1 : 0;
  cursor->at = cursor->served = 0;
  cursor->rank = rank;
  cursor->ranked = true;
  return own_key(cursor);
}

/* Whether the keys can be numbered, so that select or scan finds those after them. count > 0. */
static bool find_rank(fid_cursor *cursor) {
  const fid_set_queries *has = &cursor->set->queries;
  if (!cursor->ranked && has->rank != NULL && has->select != NULL) {
    cursor->rank = fid_rank(cursor->set, cursor->keys[0]);
    cursor->ranked = true;
  }
  return cursor->ranked;
}

/* Moves to the key after those held. count > 0. */
static fid_answer hold_following(fid_cursor *cursor) {
  const uint64_t from = cursor->keys[cursor->count - 1] + 1;
  if (!find_rank(cursor))
    return hold_one(cursor, from != 0 ? fid_succ(cursor->set, from) : fid_none());
  if (cursor->set->queries.scan == NULL)
    return hold_ranked(cursor, cursor->rank + 1);
  return hold_block(cursor, cursor->rank + cursor->count,
                    fid_min(GROWTH * cursor->count, FID_CURSOR_BLOCK), from);
}

/* ---- Seeking ---- */

FID_OUTLINE fid_answer seek_by_select(fid_cursor *cursor, uint64_t x) {
  uint64_t low = 0, high = cursor->set->shape.n;
  while (low < high) {
    const uint64_t middle = low + (high - low) / 2;
    if (fid_select(cursor->set, middle).value < x)
      low = middle + 1;
    else
      high = middle;
  }
  return hold_ranked(cursor, low);
}

/* Decodes a block if the last few seeks turn out to have been short. */
FID_OUTLINE fid_answer seek_and_measure(fid_cursor *cursor, uint64_t x) {
  const uint64_t rank = fid_rank(cursor->set, x), passed = rank - cursor->rank_before;
  cursor->until_measured = SEEKS_MEASURED;
  cursor->rank_before = rank;
  return passed <= (uint64_t)SEEKS_MEASURED * SHORT_SEEK
             ? hold_block(cursor, rank, FID_CURSOR_BLOCK, x)
             : hold_one(cursor, fid_select(cursor->set, rank));
}

FID_OUTLINE fid_answer seek_far(fid_cursor *cursor, uint64_t x) {
  const fid_set_queries *queries = &cursor->set->queries;
  if (FID_UNLIKELY(queries->succ == NULL))
    return seek_by_select(cursor, x);
  if (FID_UNLIKELY(--cursor->until_measured == 0))
    return seek_and_measure(cursor, x);
  return hold_one(cursor, queries->calls.succ(queries->self, x));
}

/* Tries the next block if this one served enough seeks. */
FID_OUTLINE fid_answer seek_past_block(fid_cursor *cursor, uint64_t x) {
  if (cursor->served * SHORT_SEEK >= cursor->count && x > cursor->keys[cursor->count - 1]) {
    hold_following(cursor);
    if (x - cursor->from < cursor->span)
      return cursor->search(cursor, x);
  }
  return seek_far(cursor, x);
}

fid_answer fid_cursor_seek(fid_cursor *cursor, uint64_t x) {
  if (x - cursor->from < cursor->span)
    return cursor->search(cursor, x);
  return cursor->served > 0 ? seek_past_block(cursor, x) : seek_far(cursor, x);
}

/* ---- The other moves ---- */

fid_answer fid_cursor_next(fid_cursor *cursor) {
  if (cursor->at + 1 < cursor->count)
    return fid_some(cursor->keys[++cursor->at]);
  return cursor->count > 0 ? hold_following(cursor) : fid_none();
}

fid_answer fid_cursor_jump(fid_cursor *cursor, uint64_t i) {
  if (cursor->set->queries.select != NULL)
    return hold_ranked(cursor, i);
  fid_answer key = fid_cursor_seek(cursor, 0);
  for (; i > 0 && key.found; i--)
    key = fid_cursor_next(cursor);
  return key;
}

size_t fid_cursor_read(fid_cursor *cursor, uint64_t *keys, size_t count) {
  size_t done = 0;
  while (done < count && cursor->count > 0) {
    const size_t held = fid_min(cursor->count - cursor->at, count - done);
    memcpy(keys + done, cursor->keys + cursor->at, held * sizeof *keys);
    done += held;
    cursor->at += held;
    if (cursor->at < cursor->count)
      break;
    if (count - done < FID_CURSOR_BLOCK / 2 || !find_rank(cursor)) {
      hold_following(cursor);
      continue;
    }
    const uint64_t rank = cursor->rank + cursor->count;
    const size_t decoded = decode(cursor->set, rank, count - done, keys + done);
    hold_ranked(cursor, rank + decoded);
    return done + decoded;
  }
  return done;
}

/* ---- Opening ---- */

void fid_cursor_init(fid_cursor *cursor, const fid_structure *set) {
  static fid_block_search *const searches[] = FID_ISA_TABLE(fid_cursor_search);
  cursor->search = searches[set->arena.builder.isa];
  cursor->set = set;
  const bool by_blocks =
      set->queries.scan != NULL && (set->form == NULL || !set->form->has_quick_succ);
  cursor->until_measured = by_blocks ? SEEKS_MEASURED : UINT64_MAX;
  cursor->rank_before = 0;
  hold_one(cursor, fid_none());
}

fid_status fid_cursor_open(const fid_structure *set, fid_cursor **cursor, fid_error *error) {
  *cursor = NULL;
  if (set->queries.select == NULL && set->queries.succ == NULL)
    return FID_FAIL(error, FID_UNSUPPORTED, "%s has no cursor, which needs a set's select or succ",
                    set->spec.adapter->name);
  if ((*cursor = aligned_alloc(_Alignof(fid_cursor), sizeof **cursor)) == NULL)
    return FID_FAIL(error, FID_NO_MEMORY, "no memory for a cursor");
  fid_cursor_init(*cursor, set);
  fid_cursor_jump(*cursor, 0);
  return FID_OK;
}

void fid_cursor_close(fid_cursor *cursor) {
  free(cursor);
}
