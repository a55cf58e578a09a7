/* Colours are from Okabe and Ito's palette and Paul Tol's, both made for colour-blind readers.
 * Structures that meet in one figure never share both colour and marker. */
#include "plots/draw/figure.h"

enum {
  BLUE = 0x0072b2,
  VERMILION = 0xd55e00,
  GREEN = 0x009e73,
  ORANGE = 0xe69f00,
  PINK = 0xcc79a7,
  SKY = 0x56b4e9,
  INDIGO = 0x332288,
  WINE = 0x882255,
  OLIVE = 0x999933
};

/* A hollow shape's point type is one less than the filled one's. */
enum {
  PLUS = 1,
  CROSS,
  STAR,
  SQUARE = 5,
  DISC = 7,
  UP = 9,
  DOWN = 11,
  DIAMOND = 13,
  PENTAGON = 15
};
#define HOLLOW(shape) ((shape)-1)

static const struct {
  const char *structure;
  uint32_t colour;
  int marker;
} FIXED[] = {
    {"elias-fano", BLUE, DISC},
    {"gap-planes", GREEN, DIAMOND},
    {"partitioned", ORANGE, DISC},
    {"shuffled-buckets", PINK, DOWN},
    {"liang-zhou", VERMILION, SQUARE},
    {"liang-zhou-basic", ORANGE, UP},
    {"liang-zhou-select", WINE, DOWN},
    {"liang-zhou-sums", VERMILION, SQUARE},
    {"succincter", VERMILION, DISC},
    {"rrr", GREEN, UP},
    {"bitvector", SKY, SQUARE},
    {"sorted-array", INK, CROSS},
    {"gors", PINK, PENTAGON},
    {"gors-veb", INDIGO, DOWN},
    {"gamma-node", INDIGO, UP},
    {"beta-node", SKY, DOWN},
    {"alpha-node", OLIVE, DIAMOND},
    {"fusion-tree", ORANGE, DIAMOND},
    {"y-fast", WINE, DISC},
    {"static-btree", GREEN, SQUARE},
    {"bitprobe-pair", BLUE, UP},
    {"bitprobe-member", VERMILION, DIAMOND},
    {"bitprobe-rank", GREEN, DOWN},
    {"bitprobe-empty", PINK, SQUARE},
    {"range-majority", BLUE, SQUARE},
    {"poset", BLUE, DIAMOND},
    {"poset-reduction", VERMILION, UP},
    {"poset-matrix", INK, HOLLOW(SQUARE)},
    {"poset-reduction-matrix", GREY, HOLLOW(UP)},
    {"poset-joint", GREEN, SQUARE},
    {"poset-separate", ORANGE, DISC},
    {"poset-listing", WINE, DOWN},
    {"poset-adjacency", INK, CROSS},
    {"poset-square-matrix", GREY, HOLLOW(DIAMOND)},
    {"gors-multirank", PINK, DIAMOND},
    {"gamma-prefix", INDIGO, STAR},
    {"veb-tree", OLIVE, DISC},
    {"bitmap-trie", SKY, PENTAGON},
    {"elias-fano-sums", BLUE, DISC},
    {"prefix-array", INK, CROSS},
    {"sampled-sums", GREEN, UP},
    {"separate-elias-fano", BLUE, DISC},
    {"separate-bitvectors", SKY, SQUARE},
    {"separate-arrays", INK, CROSS},
    {"range-majority-compact", VERMILION, DISC},
    {"range-majority-scan", INK, CROSS},
    {"range-majority-dynamic", GREEN, DIAMOND},
    {"range-majority-dynamic-scan", GREY, CROSS},
    {"range-majority-sampled", ORANGE, UP},
    {"range-majority-grid", BLUE, SQUARE},
    {"range-majority-grid-dynamic", GREEN, DIAMOND},
    {"range-majority-grid-scan", INK, CROSS},
    {"wide-gamma-node", INDIGO, UP},
    {"wide-btree", GREEN, SQUARE},
    {"wide-sorted-array", INK, CROSS},
    {"wide-z-fast", VERMILION, DIAMOND},
    {"wide-copy-index", GREY, HOLLOW(DISC)},
    {"pred-fid", PINK, UP},
    {"string-btree", SKY, DIAMOND},
    {"sdsl-wt", GREEN, HOLLOW(DOWN)},
    {"null", GREY, PLUS},
    {"sdsl-sd", INK, HOLLOW(DISC)},
    {"sdsl-rrr", WINE, HOLLOW(SQUARE)},
    {"sdsl-plain", INDIGO, HOLLOW(UP)},
    {"sdsl-hyb", OLIVE, HOLLOW(DIAMOND)},
    {"roaring", VERMILION, HOLLOW(PENTAGON)},
};

static const uint32_t COLOURS[] = {BLUE, VERMILION, GREEN, ORANGE, PINK, SKY, INDIGO, WINE, OLIVE};
static const int SHAPES[] = {DISC, SQUARE, UP, DIAMOND, DOWN, PENTAGON, STAR};

look numbered_look(size_t number) {
  return (look){COLOURS[number % COUNT_OF(COLOURS)], SHAPES[number % COUNT_OF(SHAPES)], 0};
}

/* At the size of a marker, a pentagon passes for a disc. */
static int outline(int marker) {
  return marker == PENTAGON ? DISC : marker == HOLLOW(PENTAGON) ? HOLLOW(DISC) : marker;
}

bool markers_look_alike(int a, int b) {
  return outline(a) == outline(b);
}

static bool is_fixed(look style) {
  for (size_t i = 0; i < COUNT_OF(FIXED); i++)
    if (FIXED[i].colour == style.colour && markers_look_alike(FIXED[i].marker, style.marker))
      return true;
  return false;
}

look structure_look(const char *structure) {
  for (size_t i = 0; i < COUNT_OF(FIXED); i++)
    if (same(FIXED[i].structure, structure))
      return (look){FIXED[i].colour, FIXED[i].marker, 0};
  for (size_t number = text_hash(structure) % 65521;; number++) {
    look style = numbered_look(number);
    if (starts_with(structure, "sdsl-"))
      style.marker = HOLLOW(style.marker);
    if (!is_fixed(style))
      return style;
  }
}
