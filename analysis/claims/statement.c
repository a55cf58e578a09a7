#include "analysis/claims/statement.h"

#include <jansson.h>

#include "common/suggest.h"

const char *const STATEMENT_KINDS[] = {"claim", "figure", "target", NULL};

enum { CLAIMS = 1 << CLAIM, FIGURES = 1 << FIGURE, TARGETS = 1 << TARGET };

static const struct {
  const char *name;
  unsigned allowed, required; /* in these kinds */
  bool repeats;
} KEYS[] = {{"theorem", CLAIMS, 0, false},
            {"states", CLAIMS | TARGETS, 0, true},
            {"structure", CLAIMS | TARGETS, CLAIMS | TARGETS, true},
            {"control", CLAIMS, CLAIMS, true},
            {"where", CLAIMS | FIGURES | TARGETS, 0, true},
            {"bound", CLAIMS | TARGETS, CLAIMS | TARGETS, true},
            {"x", CLAIMS | FIGURES, FIGURES, false},
            {"y", FIGURES, FIGURES, false},
            {"by", FIGURES, 0, true},
            {"guide", FIGURES, 0, true},
            {"title", FIGURES, 0, false},
            {"x-label", FIGURES, 0, false},
            {"y-label", FIGURES, 0, false},
            {"x-scale", FIGURES, 0, false},
            {"y-scale", FIGURES, 0, false},
            {"width", FIGURES, 0, false},
            {"paper", FIGURES, 0, false}};

fid_status blame(const char *origin, fid_status status, fid_error *error) {
  if (status != FID_OK)
    fid_add_context(error, "%.450s", origin);
  return status;
}

line_list statement_lines(pool *memory, const statement *stated, const char *key) {
  line_list found = {0};
  EACH (line, stated->lines)
    if (same(line->key, key))
      PUSH(memory, found, *line);
  return found;
}

const char *statement_text(pool *memory, const statement *stated, const char *key) {
  string_list values = {0};
  EACH (line, stated->lines)
    if (same(line->key, key))
      PUSH(memory, values, line->value);
  return values.count > 0 ? string_join(memory, &values, " ") : NULL;
}

static fid_status check_line(pool *memory, const statement *stated, const statement_line *line,
                             fid_error *error) {
  fid_suggestion suggestion = fid_suggest_for(line->key);
  for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
    if (!(KEYS[i].allowed >> stated->kind & 1))
      continue;
    fid_suggest(&suggestion, KEYS[i].name);
    if (!same(KEYS[i].name, line->key))
      continue;
    if (line->value[0] == '\0')
      return FID_FAIL(error, FID_BAD_INPUT, "%s has no value", KEYS[i].name);
    if (!KEYS[i].repeats && statement_text(memory, stated, line->key) != NULL)
      return FID_FAIL(error, FID_BAD_INPUT, "%s is given twice", KEYS[i].name);
    return FID_OK;
  }
  return fid_fail_unknown(&suggestion, pool_format(memory, "%s key", STATEMENT_KINDS[stated->kind]),
                          error);
}

static fid_status check_whole(pool *memory, const statement *stated, fid_error *error) {
  const char *kind = STATEMENT_KINDS[stated->kind];
  if (stated->name[0] == '\0')
    return FID_FAIL(error, FID_BAD_INPUT, "give the section a name, as in [%s mine]", kind);
  for (size_t i = 0; i < COUNT_OF(KEYS); i++)
    if ((KEYS[i].required >> stated->kind & 1) &&
        statement_text(memory, stated, KEYS[i].name) == NULL)
      return FID_FAIL(error, FID_BAD_INPUT, "[%s %.200s] needs a line '%s = ...'", kind,
                      stated->name, KEYS[i].name);
  return FID_OK;
}

static const char *text_in(const json_t *object, const char *key) {
  const char *text = json_string_value(json_object_get(object, key));
  return text != NULL ? text : "";
}

static const char *origin_of(pool *memory, const char *file, const json_t *written) {
  return pool_format(memory, "%s:%lld", file,
                     (long long)json_integer_value(json_object_get(written, "line")));
}

static fid_status read_section(pool *memory, const char *file, const json_t *section,
                               statement *stated, fid_error *error) {
  size_t index;
  stated->name = text_in(section, "name");
  stated->origin = origin_of(memory, file, section);
  FID_TRY(blame(stated->origin,
                fid_find_word(STATEMENT_KINDS, text_in(section, "kind"), "section", &index, error),
                error));
  stated->kind = (statement_kind)index;
  const json_t *key;
  json_array_foreach (json_object_get(section, "keys"), index, key) {
    const statement_line line = {text_in(key, "key"), text_in(key, "value"),
                                 origin_of(memory, file, key)};
    FID_TRY(blame(line.origin, check_line(memory, stated, &line, error), error));
    PUSH(memory, stated->lines, line);
  }
  return blame(stated->origin, check_whole(memory, stated, error), error);
}

/* A claim's paper is its theorem up to the first comma. */
static const char *paper_named(pool *memory, const statement *stated) {
  const char *theorem = statement_text(memory, stated, "theorem");
  if (theorem == NULL || strchr(theorem, ',') == NULL)
    return statement_text(memory, stated, "paper");
  return pool_format(memory, "%.*s", (int)strcspn(theorem, ","), theorem);
}

fid_status statements_read(pool *memory, const char *config, const json_t *written,
                           statement_list *found, fid_error *error) {
  statement_list own = {0};
  const char *usual_paper = NULL;
  size_t index;
  const json_t *section;
  json_array_foreach (json_object_get(written, "sections"), index, section) {
    statement next = {.config = config};
    FID_TRY(read_section(memory, text_in(written, "file"), section, &next, error));
    next.paper = paper_named(memory, &next);
    usual_paper = usual_paper != NULL ? usual_paper : next.paper;
    PUSH(memory, own, next);
  }
  EACH (next, own) {
    if (next->paper == NULL)
      next->paper = usual_paper != NULL ? usual_paper : config;
    PUSH(memory, *found, *next);
  }
  return FID_OK;
}
