/* The `partitioned` set: the keys are cut into parts, and each part has its own code.
 *
 * A part stores its first key and its stride, the greatest common divisor of its gaps. Every other
 * key is a number of steps of that stride, and the steps take the cheapest of four codes:
 *
 *   keys       1000 1256 1512 | 2000 2001 2003 2004 | 9000 9370 9410 | 20000 ... 20099 20500 ...
 *   stride     256            | 1                   | 10             | 1
 *   code       run            | bitmap              | list           | run list
 *   payload    nothing        | 1 1 0 1 1           | 37, 41         | steps 500; ranks 100
 *
 * A list is an Elias-Fano code (list.h). A run list is two lists, with the step and the rank at
 * which each run but the first begins. With gaps=learned there is a fifth code: the gaps of all
 * such parts form one sequence (learned/sums.h), and a payload says which are the part's own.
 * The directory is one array that has, for each part:
 *
 *   keys       its first key, as a leaf of a search tree        32 bits, or 64 if the keys need it
 *   ranks      its first rank, likewise                         32 bits, or 64 from n = 2^32
 *   entries    its code, its stride's shift, and its payload    32 bits
 *
 * This extends the partitioned Elias-Fano of Ottaviano and Venturini (SIGIR 2014), which has the
 * first three codes and no strides.
 *
 * Space: the payloads, and about 110 or 144 bits of directory for each part. Time: log_17 of the
 * number of parts to find one, then a constant number of vector steps, plus the logarithm of a
 * bucket's size in a list. Select0 bisects the parts, and then the keys of one. */
#ifndef FID_PARTITIONED_H
#define FID_PARTITIONED_H

#include "structures/sets/partitioned/cut.h"
#include "structures/sets/partitioned/learned/sums.h"

/* A payload's position is stored modulo 2^17, and whole for every 16th part. */
enum { FID_PART_OFFSET_BITS = 17, FID_PARTS_PER_BASE = 16 };
_Static_assert(FID_PARTS_PER_BASE *(FID_PART_MAX_BYTES + 1) <= 1 << FID_PART_OFFSET_BITS,
               "an offset must tell the payloads after one base apart");

typedef struct fid_part_entry {
  unsigned low_width : 6; /* of a list, or of a run list's steps; 1 for a learned part */
  unsigned code : 2;      /* a learned part has that of a run */
  unsigned shift : 6;     /* the stride is 2^shift times an odd factor */
  unsigned has_factor : 1;
  unsigned offset : FID_PART_OFFSET_BITS; /* of the payload, in bytes */
} fid_part_entry;

/* The directory holds, in this order: the bases, in 64 bits each; both trees; the entries, which
 * end with the end of the last payload; and the shortcuts. */
typedef struct fid_partitioned {
  fid_set_shape shape;
  uint64_t first_key, span; /* the last key is their sum */
  const uint32_t *directory;
  const uint64_t *payloads; /* whole bytes for each part: its odd factor, if any, then its code */
  fid_part_tree_site keys;  /* counted from first_key */
  fid_part_tree_site ranks;
  uint32_t parts;
  uint32_t entries;   /* a cell of the directory */
  uint32_t shortcuts; /* likewise, or 0; they lead into the ranks */
  uint8_t shortcut_shift;
  bool has_learned;
  fid_gap_sums learned[]; /* one, if any part is learned */
} fid_partitioned;

/* How to store n > 0 keys in parts. */
typedef struct fid_parts_plan {
  fid_cuts cuts;
  fid_part_choices choices; /* those that the cuts were made with */
  uint64_t learned_stride;  /* 0 if no part is learned */
  fid_gap_plan learned;
} fid_parts_plan;

/* The bits of the header and the directory. */
uint64_t fid_partitioned_overhead(const fid_input *input, uint64_t parts);

/* The bytes of all payloads, without the padding after them. */
uint64_t fid_partitioned_payload_bytes(const fid_input *input, const fid_parts_plan *plan);

fid_status fid_partitioned_build(void **self, fid_builder *builder, const fid_input *input,
                                 const fid_parts_plan *plan);

FID_DECLARE_KERNELS(fid_partitioned_kernels)

#endif
