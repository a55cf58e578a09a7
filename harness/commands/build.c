/* fidbench build */
#include "harness/commands/commands.h"
#include "harness/plan/candidates.h"

fid_status command_build(const arguments *given, fid_error *error) {
  const settings from = arguments_settings(given);
  const setting *structure, *out;
  fid_spec spec;
  fid_isa isa;
  FID_TRY(settings_require(&from, "structure", &structure, error));
  FID_TRY(settings_require(&from, "out", &out, error));
  FID_TRY(check_saved_name(out->value, error));
  FID_TRY(fid_parse_spec(structure->value, &spec, error));
  FID_TRY(fid_can_save(spec.adapter, error));
  FID_TRY(parse_isa(settings_text(&from, "isa", "auto"), &isa, error));
  input_source input;
  fid_status status = read_keys(&from, problem_find("set", error), &input, error);
  if (status == FID_OK)
    status = build_and_save(&spec, &input, isa, out->value, error);
  input_free(&input);
  return status;
}
