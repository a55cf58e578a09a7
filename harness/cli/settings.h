/* Values given on the command line or in a config, each remembering where it was written. */
#ifndef HARNESS_CLI_SETTINGS_H
#define HARNESS_CLI_SETTINGS_H

#include "harness/cli/options.h"

typedef struct setting {
  const option_info *option;
  char *value;
  char *origin; /* "FILE:LINE" or "--flag" */
  bool small;   /* written as KEY.small */
} setting;

/* The flags, a config's defaults, or one of its sections. */
typedef struct layer {
  setting *items;
  size_t count;
} layer;

/* Copies the text. A second value for an option that does not repeat is an error. */
fid_status layer_add(layer *to, const option_info *option, const char *value, const char *origin,
                     bool small, fid_error *error);
void layer_free(layer *values);

/* Layers in order of precedence; any may be NULL. The first that has a key gives all its values. */
typedef struct settings {
  const layer *layers[3];
  bool small;
} settings;

/* The key's value number `index`, or NULL. */
const setting *settings_get(const settings *from, const char *key, size_t index);

/* Passes `status` on. If it is a failure, puts the setting's origin in front of the message. */
fid_status setting_blame(const setting *culprit, fid_status status, fid_error *error);

/* Each of these leaves *value alone if the key is not set. */
fid_status settings_switch(const settings *from, const char *key, bool *value, fid_error *error);
fid_status settings_integer(const settings *from, const char *key, uint64_t min, uint64_t max,
                            uint64_t *value, fid_error *error);
fid_status settings_real(const settings *from, const char *key, double min, double max,
                         double *value, fid_error *error);
/* A number with an optional K, M, G or T, each a power of 1024. */
fid_status settings_bytes(const settings *from, const char *key, uint64_t *value, fid_error *error);
/* The position of the value in a NULL-terminated array. */
fid_status settings_choice(const settings *from, const char *key, const char *const *words,
                           size_t *value, fid_error *error);

const char *settings_text(const settings *from, const char *key, const char *otherwise);

/* Fails with "--KEY is required" if it is not set. */
fid_status settings_require(const settings *from, const char *key, const setting **found,
                            fid_error *error);

#endif
