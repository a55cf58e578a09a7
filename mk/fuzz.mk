# make fuzz        run every libFuzzer target in tests/fuzz/ under ASan and UBSan
# make fuzz-NAME   run tests/fuzz/NAME.c alone, with ARGS as further libFuzzer arguments
#
# Each runs for FUZZ_SECONDS. Its corpus grows in $(BUILD)/fuzz/corpus/NAME, from the seeds in
# tests/fuzz/NAME.seeds. An input that fails is saved as $(BUILD)/fuzz/NAME-crash-*; give it to
# $(BUILD)/fuzz/NAME to see the failure again.

FUZZ_SECONDS ?= 30
FUZZ_CC ?= clang
FUZZ_NAMES := $(patsubst tests/fuzz/%.seeds,%,$(sort $(wildcard tests/fuzz/*.seeds)))

# Warnings are left to the ordinary builds.
FLAGS_fuzz := $(FLAGS_sanitized) -g -fsanitize=fuzzer-no-link -w
$(eval $(call build_rules,fuzz))
$(BUILD)/fuzz/%.o: private override CC := $(FUZZ_CC)

# Only code that reads users' files is instrumented. The structures come from the release build.
FUZZED_SOURCES := $(filter-out %.isa.c,$(DRIVER_SOURCES)) tests/fuzz/fuzz.c \
  common/number.c common/suggest.c structures/core/params.c structures/core/registry.c \
  structures/core/archive.c structures/core/open.c $(filter %/saved.c,$(LIBRARY_SOURCES))
FUZZ_OBJECTS := $(call objects,fuzz,$(FUZZED_SOURCES)) $(CXX_OBJECTS) \
  $(call objects,release,$(filter-out $(FUZZED_SOURCES),$(LIBRARY_SOURCES) $(DRIVER_SOURCES)))

$(addprefix $(BUILD)/fuzz/,$(FUZZ_NAMES)): $(BUILD)/fuzz/%: $(BUILD)/fuzz/tests/fuzz/%.o \
  $(FUZZ_OBJECTS)
	$(call say,LINK $@)
	$(Q)$(FUZZ_CC) --driver-mode=g++ $(SANITIZERS) -fsanitize=fuzzer $(LDFLAGS) $^ $(DRIVER_LIBS) -o $@

$(addprefix fuzz-,$(FUZZ_NAMES)): fuzz-%: $(BUILD)/fuzz/% FORCE
	@tests/fuzz/run $< tests/fuzz/$*.seeds -max_total_time=$(FUZZ_SECONDS) $(ARGS)

fuzz-saved_sets: ARGS += -max_len=32768 -seed_inputs=$$(ls tests/saved/version-*/*.fid | paste -sd,)

.PHONY: fuzz
fuzz:
	@mk/scripts/install-packages build fuzz
	@$(MAKE) --output-sync=target $(addprefix fuzz-,$(FUZZ_NAMES))

-include $(call sources_in,$(BUILD)/fuzz,*.d)
