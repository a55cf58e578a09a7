/* Writes a set into the layout of a recursive scheme. */
#include "structures/sets/bitprobe/fill.h"
#include "structures/sets/bitprobe/layout.h"

/* For rank, the answer from this position on. For membership, a key; its `answer` is unused. */
typedef struct step {
  uint64_t position, answer;
} step;

/* What one node holds. Its children's steps are put after its own, as on a stack. */
typedef struct content {
  step *steps;
  uint64_t count;
  uint64_t first_answer; /* before the first step */
} content;

typedef struct span {
  uint64_t first, end;
} span;

typedef struct writer {
  const fid_bitprobe_node *nodes;
  uint64_t *storage;
  bool for_rank;
} writer;

static void store(const writer *out, uint64_t place, uint64_t offset, content held);

static uint64_t answer_before(content held, uint64_t index) {
  return index == 0 ? held.first_answer : held.steps[index - 1].answer;
}

static uint64_t bucket_of(const fid_bitprobe_node *node, content held, uint64_t index) {
  return held.steps[index].position / node->bucket_size;
}

/* The steps that share a bucket with step `first`. */
static span bucket_from(const fid_bitprobe_node *node, content held, uint64_t first) {
  span bucket = {first, first + 1};
  while (bucket.end < held.count &&
         bucket_of(node, held, bucket.end) == bucket_of(node, held, first))
    bucket.end++;
  return bucket;
}

static uint64_t length(span steps) {
  return steps.end - steps.first;
}

static span heaviest_bucket(const fid_bitprobe_node *node, content held) {
  span heaviest = {0, 0};
  for (span next = {0, 0}; next.end < held.count;) {
    next = bucket_from(node, held, next.end);
    if (length(next) > length(heaviest))
      heaviest = next;
  }
  return heaviest;
}

/* ---- Leaves ---- */

/* The answer at the start of each bucket, as a table at `offset`. */
static void store_answers(const writer *out, const fid_bitprobe_node *node, uint64_t offset,
                          content held) {
  uint64_t first = 0;
  for (uint64_t i = 0; i <= held.count; i++) {
    const uint64_t end =
        i < held.count ? fid_ceil_div(held.steps[i].position, node->bucket_size) : node->buckets;
    fid_fill_values(out->storage, offset, node->width, first, end, answer_before(held, i));
    first = end;
  }
}

static void store_bitmap(const writer *out, uint64_t offset, content held) {
  for (uint64_t i = 0; i < held.count; i++)
    fid_bit_set(out->storage, offset + held.steps[i].position);
}

static void store_buckets(const writer *out, const fid_bitprobe_node *node, uint64_t offset,
                          content held) {
  uint64_t bitmap = offset + node->buckets * node->width, number = 1;
  for (span next = {0, 0}; next.end < held.count; bitmap += node->bucket_size, number++) {
    next = bucket_from(node, held, next.end);
    fid_fill_field(out->storage, offset + bucket_of(node, held, next.first) * node->width, number);
    for (uint64_t i = next.first; i < next.end; i++)
      fid_bit_set(out->storage, bitmap + held.steps[i].position % node->bucket_size);
  }
}

/* ---- Decompositions ---- */

static void store_heavy(const writer *out, const fid_bitprobe_node *node, uint64_t offset,
                        content held, span heavy) {
  if (length(heavy) == 0)
    return;
  fid_bit_set(out->storage, offset + bucket_of(node, held, heavy.first));
  const content child = {held.steps + held.count, length(heavy), answer_before(held, heavy.first)};
  for (uint64_t i = 0; i < child.count; i++) {
    child.steps[i] = held.steps[heavy.first + i];
    child.steps[i].position %= node->bucket_size;
  }
  store(out, node->heavy, offset + node->own_bits, child);
}

/* The steps of `members` without the heavy bucket. For rank, the hole that it leaves becomes one
 * step, however many keys it holds (Lemma 4.5.3). */
static void store_group(const writer *out, const fid_bitprobe_node *node, uint64_t offset,
                        content held, span heavy, span members, uint64_t group) {
  content child = {held.steps + held.count, 0, answer_before(held, members.first)};
  for (uint64_t i = members.first; i < members.end; i++)
    if (i < heavy.first || i >= heavy.end || (out->for_rank && i + 1 == heavy.end))
      child.steps[child.count++] = held.steps[i];
  store(out, node->rest, offset + fid_bitprobe_group_at(out->nodes, node, group), child);
}

/* Lemma 4.4.1: the longest run of buckets, the heavy one aside, with at most half of the steps.
 * The next bucket is no heavier than the heavy one, so at most half remain. */
static uint64_t end_of_first_group(const fid_bitprobe_node *node, content held, span heavy) {
  uint64_t end = 0, room = fid_max(held.count / 2, 1);
  while (end < held.count) {
    const span next = bucket_from(node, held, end);
    const uint64_t weight = next.end == heavy.end ? 0 : length(next);
    if (weight > room)
      break;
    room -= weight;
    end = next.end;
  }
  return end;
}

static void store_halves(const writer *out, const fid_bitprobe_node *node, uint64_t offset,
                         content held) {
  span heavy = heaviest_bucket(node, held);
  /* Two steps must become one in each group, which leaves no room for a hole beside either. */
  if (out->for_rank && held.count <= 2 && length(heavy) < 2)
    heavy = (span){0, 0};
  const uint64_t middle = end_of_first_group(node, held, heavy);
  store_heavy(out, node, offset, held, heavy);
  store_group(out, node, offset, held, heavy, (span){0, middle}, 0);
  if (middle == held.count)
    return;
  const uint64_t groups = offset + node->buckets;
  fid_fill_ones(out->storage, groups + bucket_of(node, held, middle), groups + node->buckets);
  store_group(out, node, offset, held, heavy, (span){middle, held.count}, 1);
}

/* At most one step. */
static void store_sides(const writer *out, const fid_bitprobe_node *node, uint64_t offset,
                        content held) {
  const uint64_t sides = offset + node->buckets, satellites = sides + node->buckets;
  if (held.count > 0)
    fid_fill_ones(out->storage, sides + bucket_of(node, held, 0), satellites);
  fid_fill_field(out->storage, satellites, held.first_answer);
  fid_fill_field(out->storage, satellites + node->width, answer_before(held, held.count));
}

static void store(const writer *out, uint64_t place, uint64_t offset, content held) {
  const fid_bitprobe_node *node = &out->nodes[place];
  const span all = {0, held.count};
  if (held.count == 0 && (!out->for_rank || held.first_answer == 0))
    return; /* every scheme answers 0 from zeros */
  switch ((fid_scheme_node_kind)node->kind) {
  case FID_NODE_TABLE:
    if (out->for_rank)
      store_answers(out, node, offset, held);
    else
      store_bitmap(out, offset, held);
    break;
  case FID_NODE_PAIR:
    fid_pair_store(&node->pair, out->storage, offset, held.steps[0].position,
                   held.steps[held.count - 1].position);
    break;
  case FID_NODE_BUCKETS:
    store_buckets(out, node, offset, held);
    break;
  case FID_NODE_PEEL: {
    const span heavy = heaviest_bucket(node, held);
    store_heavy(out, node, offset, held, heavy);
    store_group(out, node, offset, held, heavy, all, 0);
    break;
  }
  case FID_NODE_HALVE:
    store_halves(out, node, offset, held);
    break;
  case FID_NODE_PIVOT:
    store_sides(out, node, offset, held);
    store_heavy(out, node, offset, held, all);
    break;
  case FID_NODE_DIRECT:
    store_answers(out, node, offset + node->buckets, held);
    store_heavy(out, node, offset, held, all);
    break;
  case FID_NODE_DIGIT:
    store_heavy(out, node, offset, held, all);
    break;
  }
}

/* The most nodes that a path from this one can pass: all rows of a grid, then all columns. */
static uint64_t depth_from(const fid_bitprobe_node *nodes, const fid_bitprobe_node *node) {
  uint64_t depth = 1;
  for (; node->tree_bits > node->own_bits; depth++) {
    const bool has_groups = node->kind == FID_NODE_HALVE || node->kind == FID_NODE_PEEL;
    const bool rest_goes_on =
        has_groups && nodes[node->rest].tree_bits > nodes[node->rest].own_bits;
    node = &nodes[rest_goes_on ? node->rest : node->heavy];
  }
  return depth;
}

fid_status fid_bitprobe_set_init(fid_bitprobe_set *set, fid_builder *builder,
                                 const fid_layout *layout, const fid_input *input, bool for_rank) {
  const fid_bitprobe_node *root = fid_layout_root(layout);
  writer out = {layout->nodes, NULL, for_rank};
  FID_TRY(fid_alloc_storage(builder, root->tree_bits, &out.storage));
  step *steps = fid_alloc(builder, input->n * depth_from(layout->nodes, root), sizeof *steps,
                          FID_SCRATCH, "steps");
  if (steps == NULL)
    return FID_NO_MEMORY;
  for (uint64_t i = 0; i < input->n; i++)
    steps[i] = (step){input->values[i], i + 1};
  *set = (fid_bitprobe_set){fid_shape_of(input), {layout->nodes, out.storage}, layout->count - 1};
  store(&out, set->root, 0, (content){steps, input->n, 0});
  return FID_OK;
}

void fid_store_one_key_rank(const fid_bitprobe_node *nodes, uint64_t root, uint64_t *storage,
                            uint64_t offset, uint64_t key) {
  writer out = {.nodes = nodes, .for_rank = true};
  out.storage = storage;
  step steps[FID_BITPROBE_MAX_PROBES];
  steps[0] = (step){key, 1};
  store(&out, root, offset, (content){steps, 1, 0});
}
