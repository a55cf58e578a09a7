/* Colours are from Okabe and Ito's palette and Paul Tol's, both made for colour-blind readers. */
#include "plots/draw/figure.h"

#include "fidbench/fidbench.h"

/* A hollow shape's point type is one less than the filled one's. */
enum { STAR = 3, SQUARE = 5, DISC = 7, UP = 9, DOWN = 11, DIAMOND = 13 };
#define HOLLOW(shape) ((shape)-1)

static const uint32_t COLOURS[] = {0x0072b2, 0xd55e00, 0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9,
                                   0x332288, 0x882255, 0x999933, 0x663300, 0xee3377};
static const int SHAPES[] = {DISC, SQUARE, UP, DIAMOND, DOWN, STAR};

#define ENTRY(name, folder) extern const fid_adapter fid_adapter_##name;
#include "families.inc"
#undef ENTRY

/* The library's structures, with those of a folder together. */
static const struct {
  const fid_adapter *adapter;
  const char *family;
} MEMBERS[] = {
#define ENTRY(name, folder) {&fid_adapter_##name, folder},
#include "families.inc"
#undef ENTRY
};

look numbered_look(size_t number) {
  return (look){COLOURS[number % COUNT_OF(COLOURS)], SHAPES[number % COUNT_OF(SHAPES)], 0};
}

/* A problem's families take the colours in turn, and each structure the next shape that its colour
 * has free. Where the problem has few structures, each counts as a family. */
static bool family_look(const result *row, look *found) {
  size_t members = 0, families = 0, taken[COUNT_OF(COLOURS)] = {0};
  for (size_t i = 0; i < COUNT_OF(MEMBERS); i++)
    members += same(MEMBERS[i].adapter->problem, row->problem);
  const char *family = "";
  for (size_t i = 0; i < COUNT_OF(MEMBERS); i++) {
    if (!same(MEMBERS[i].adapter->problem, row->problem))
      continue;
    families += members <= COUNT_OF(COLOURS) || !same(MEMBERS[i].family, family);
    family = MEMBERS[i].family;
    const size_t colour = (families - 1) % COUNT_OF(COLOURS);
    *found = (look){COLOURS[colour], SHAPES[(colour + taken[colour]++) % COUNT_OF(SHAPES)], 0};
    if (same(MEMBERS[i].adapter->name, row->structure))
      return true;
  }
  return false;
}

/* Its place among the baselines that the program has; otherwise a number from its name. */
static size_t baseline_number(const char *structure) {
  size_t number = 0;
  for (size_t i = 0; fid_adapter_at(i) != NULL; i++) {
    if (same(fid_adapter_at(i)->name, structure))
      return number;
    number += (fid_adapter_at(i)->flags & FID_BASELINE) != 0;
  }
  return text_hash(structure);
}

/* Filled shapes in black are for the structures that the library does not have. */
look structure_look(const result *row) {
  look style;
  if (same(row->kind, "reference"))
    return (look){GREY, STAR, 0};
  if (family_look(row, &style))
    return style;
  const bool baseline = same(row->kind, "baseline");
  const size_t number = baseline ? baseline_number(row->structure) : text_hash(row->structure);
  const int shape = SHAPES[number % (COUNT_OF(SHAPES) - 1)];
  return baseline
             ? (look){number == 0 ? INK : COLOURS[number % COUNT_OF(COLOURS)], HOLLOW(shape), 0}
             : (look){INK, shape, 0};
}
