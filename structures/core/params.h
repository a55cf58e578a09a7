/* Typed `key=value` parameters, shared by structures and generators. A NULL `params` is an empty
 * array. */
#ifndef FID_CORE_PARAMS_H
#define FID_CORE_PARAMS_H

#include "fidbench/adapter.h"

/* The longest spec, with its terminator. */
#define FID_SPEC_SIZE 512

size_t fid_param_count(const fid_param *params);

/* The position of the parameter, or -1. */
int fid_param_index(const fid_param *params, const char *name);

fid_status fid_parse_value(const fid_param *param, const char *text, fid_value *value,
                           fid_error *error);

/* Sets every default, then reads `key=value,key=value`, which may be empty. */
fid_status fid_parse_params(const fid_param *params, const char *text, fid_value *values,
                            fid_error *error);

/* Copies the part of a spec before any ':' to `name`, and points `rest` at the part after it. */
fid_status fid_split_spec(const char *spec, char name[FID_SPEC_SIZE], const char **rest,
                          fid_error *error);

typedef struct fid_param_text {
  char text[FID_SPEC_SIZE];
} fid_param_text;

fid_param_text fid_format_value(const fid_param *param, const fid_value *value);

/* Every parameter as key=value, separated by spaces. */
fid_param_text fid_format_params(const fid_param *params, const fid_value *values);

/* The shortest spec for these values: `name`, with those that differ from their defaults. */
fid_param_text fid_format_spec(const char *name, const fid_param *params, const fid_value *values);

#endif
