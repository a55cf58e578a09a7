/* Cuts the keys into regions. They are first cut into pieces. A shortest path then gives each piece
 * a bucket width, or makes it plain, and either continues the last region or pays for a new one.
 * Costs are estimates in bits, and some include a charge for slower queries. */
#include <math.h>

#include "structures/sets/shuffled_buckets/build.h"

enum {
  PIECE_KEYS = 1024,
  WIDTHS = 64,
  PLAIN = 0,          /* in place of a width */
  MEAN_KEYS = 20,     /* in a bucket of a piece's natural width: at most this, and over half */
  REGION_BITS = 1024, /* its record and cells take up to this */
  BUCKET_BITS = 4,    /* a code, less its spill */
  OVERFLOW_BITS = 96, /* for a bucket that one vector does not hold */
  TIE_BITS = 5,       /* for a pair of equal tops */
  FIXED_BITS = 8 * (sizeof(fid_sb_tables) + 512), /* for having any buckets */
  UNIT = 256                                      /* costs count in 1 / UNIT bits */
};

#define IMPOSSIBLE (UINT64_C(1) << 62)

typedef struct piece {
  uint64_t begin, end;
  uint64_t restarts; /* bit w: the best path that gives it width w starts a region here */
  uint8_t best;      /* the width on the best path that ends here */
} piece;

typedef struct planner {
  const uint64_t *keys;
  piece *pieces;
  uint64_t piece_count;
  unsigned plain_width;                   /* the low width if all keys were plain */
  int32_t arrivals[FID_SB_MOST_KEYS + 1]; /* what a key adds to a bucket that has so many */
} planner;

/* A piece ends early at a gap that is most of its length, so that a region can end there too. */
static uint64_t piece_end(const uint64_t *keys, uint64_t begin, uint64_t n) {
  const uint64_t end = n - begin < 2 * PIECE_KEYS ? n : begin + PIECE_KEYS;
  const uint64_t half = (keys[end - 1] - keys[begin]) / 2;
  for (uint64_t i = begin + 1; i < end; i++)
    if (keys[i] - keys[i - 1] > half && end - begin > 2)
      return i;
  return end;
}

static fid_status cut_pieces(planner *plan, fid_builder *builder, uint64_t n) {
  uint64_t room = n / PIECE_KEYS + 1;
  plan->pieces = fid_alloc(builder, room, sizeof *plan->pieces, FID_SCRATCH, "pieces");
  for (uint64_t begin = 0; plan->pieces != NULL && begin < n;) {
    const uint64_t end = piece_end(plan->keys, begin, n);
    plan->pieces[plan->piece_count++] = (piece){.begin = begin, .end = end};
    begin = end;
    if (plan->piece_count == room)
      plan->pieces = fid_resize(builder, plan->pieces, room *= 2, sizeof *plan->pieces);
  }
  return plan->pieces != NULL ? FID_OK : FID_NO_MEMORY;
}

/* Of the buckets, or the unary zeros, between two keys. */
static uint64_t distance_cost(const planner *plan, unsigned width, uint64_t from, uint64_t to) {
  const unsigned shift = width == PLAIN ? plan->plain_width : width;
  const uint64_t each = width == PLAIN ? UNIT * 9 / 8 : UNIT * BUCKET_BITS;
  return fid_min((to >> shift) - (from >> shift), IMPOSSIBLE / 4 / each) * each;
}

/* How many keys just before key i agree with it above `shift`; at most FID_SB_MOST_KEYS. */
static uint64_t sharers(const uint64_t *keys, uint64_t i, unsigned shift) {
  uint64_t count = 0;
  while (count < fid_min(i, FID_SB_MOST_KEYS) && (keys[i - count - 1] ^ keys[i]) >> shift == 0)
    count++;
  return count;
}

static uint64_t piece_cost(const planner *plan, const piece *part, unsigned width,
                           unsigned top_width) {
  const uint64_t *keys = plan->keys, count = part->end - part->begin;
  const uint64_t length = distance_cost(plan, width, keys[part->begin], keys[part->end - 1]);
  if (width == PLAIN)
    return length + count * (UNIT * plan->plain_width + UNIT * 9 / 8);
  uint64_t in_bucket = sharers(keys, part->begin, width), fullest = in_bucket, overflow = 0;
  uint64_t in_top = sharers(keys, part->begin, width - top_width), ties = in_top;
  int64_t cost = plan->arrivals[in_bucket];
  for (uint64_t i = part->begin + 1; i < part->end && fullest < FID_SB_MOST_KEYS; i++) {
    const uint64_t change = keys[i] ^ keys[i - 1];
    in_bucket = (in_bucket + 1) & -(uint64_t)(change >> width == 0);
    in_top = (in_top + 1) & -(uint64_t)(change >> (width - top_width) == 0);
    fullest = fid_max(fullest, in_bucket);
    overflow += in_bucket >= FID_SB_SHUFFLED;
    ties += in_top;
    cost += plan->arrivals[in_bucket];
  }
  /* However small the buckets would be, it is slow to read many ties or overflowing keys. */
  if (fullest == FID_SB_MOST_KEYS || ties + overflow > count / 2)
    return IMPOSSIBLE;
  return length + UNIT * (count * width + ties * TIE_BITS) + (uint64_t)cost;
}

/* The widths worth trying, as a mask: those near the natural one, and the path's so far. */
static uint64_t candidates(const planner *plan, const piece *part, unsigned so_far,
                           unsigned top_width) {
  if (top_width == 0)
    return 1 << PLAIN;
  const uint64_t length = plan->keys[part->end - 1] - plan->keys[part->begin];
  const uint64_t gap = fid_min(length / (part->end - part->begin), UINT64_MAX / MEAN_KEYS);
  const unsigned natural = fid_floor_log2(gap * MEAN_KEYS | 4);
  const uint64_t near = UINT64_C(15) << (natural - 2) | UINT64_C(1) << so_far;
  return (near & ~fid_low_mask(top_width + FID_SB_LEAST_REST)) | 1 << PLAIN;
}

/* Marks the pieces and returns the best path's cost. A top width of 0 allows no buckets. */
static uint64_t find_path(const planner *plan, unsigned top_width) {
  uint64_t costs[WIDTHS] = {0}, open = 0;
  unsigned best = PLAIN;
  for (piece *part = plan->pieces; part < plan->pieces + plan->piece_count; part++) {
    const uint64_t fresh = costs[best] + (uint64_t)UNIT * REGION_BITS;
    const uint64_t widths = candidates(plan, part, best, top_width);
    const uint64_t *first = plan->keys + part->begin;
    part->restarts = 0;
    best = PLAIN;
    for (uint64_t left = widths; left != 0; left &= left - 1) {
      const unsigned width = fid_lowest_one(left);
      const uint64_t continued = open >> width & 1
                                     ? costs[width] + distance_cost(plan, width, first[-1], *first)
                                     : IMPOSSIBLE;
      part->restarts |= (uint64_t)(fresh < continued) << width;
      costs[width] = fid_min(fresh, continued) + piece_cost(plan, part, width, top_width);
      best = costs[width] < costs[best] ? width : best;
    }
    part->best = (uint8_t)best;
    open = widths;
  }
  return costs[best] + (top_width > 0 ? (uint64_t)UNIT * FIXED_BITS : 0);
}

/* Follows the path backwards and counts its regions. Writes them too, if told where they end. */
static uint64_t trace_path(const planner *plan, fid_sb_region *end) {
  uint64_t count = 0;
  unsigned width = plan->pieces[plan->piece_count - 1].best;
  for (uint64_t p = plan->piece_count; p-- > 0;) {
    if ((plan->pieces[p].restarts >> width & 1) == 0)
      continue;
    count++;
    if (end != NULL)
      *--end = (fid_sb_region){.rank = plan->pieces[p].begin, .width = width};
    width = p > 0 ? plan->pieces[p - 1].best : PLAIN;
  }
  return count;
}

/* Leaving out the gaps between regions lowers the low width, which makes smaller gaps worth leaving
 * out too. This repeats that, with all keys plain, until the width stays. */
static void settle_plain_width(planner *plan, uint64_t n) {
  for (uint64_t length = plan->keys[n - 1] - plan->keys[0];;) {
    const unsigned width = fid_floor_log2(length / n | 1);
    if (width >= plan->plain_width)
      return;
    plan->plain_width = width;
    find_path(plan, 0);
    length = plan->keys[n - 1] - plan->keys[0];
    for (const piece *part = plan->pieces + 1; part < plan->pieces + plan->piece_count; part++)
      if (part->restarts >> PLAIN & 1)
        length -= plan->keys[part->begin] - plan->keys[part->begin - 1];
  }
}

/* Leaves the pieces marked for the top width that it returns. */
static unsigned choose_top_width(const planner *plan) {
  const uint64_t none = find_path(plan, 0), narrow = find_path(plan, FID_SB_NARROW_TOP);
  if (find_path(plan, FID_SB_WIDE_TOP) <= fid_min(none, narrow))
    return FID_SB_WIDE_TOP;
  const unsigned top_width = narrow < none ? FID_SB_NARROW_TOP : 0;
  find_path(plan, top_width);
  return top_width;
}

fid_status fid_sb_plan(fid_shuffled_buckets *set, fid_builder *builder, const fid_input *input) {
  planner plan = {.keys = input->values, .plain_width = WIDTHS};
  for (unsigned held = 0; held < FID_SB_SHUFFLED; held++)
    plan.arrivals[held] = (int32_t)-lround(UNIT * log2(held + 1));
  plan.arrivals[FID_SB_SHUFFLED] = UNIT * OVERFLOW_BITS;
  FID_TRY(cut_pieces(&plan, builder, input->n));
  settle_plain_width(&plan, input->n);
  set->top_width = choose_top_width(&plan);
  set->region_count = trace_path(&plan, NULL);
  set->regions =
      fid_alloc(builder, set->region_count + 1, sizeof *set->regions, FID_INDEX, "regions");
  if (set->regions == NULL)
    return FID_NO_MEMORY;
  trace_path(&plan, set->regions + set->region_count);
  set->regions[set->region_count].rank = input->n;
  fid_release(builder, plan.pieces);
  return FID_OK;
}
