# Tests and static checks. Each test_NAME.c under tests/ is one cmocka program.

TEST_SOURCES := $(call sources_in,tests,test_*.c)
TEST_NAMES := $(patsubst test_%.c,%,$(notdir $(TEST_SOURCES)))
TEST_SUPPORT := $(call objects,sanitized,$(wildcard tests/support/*.c))
TEST_PLUGINS := $(patsubst tests/plugins/%.c,$(BUILD)/tests/%.so,$(wildcard tests/plugins/*.c))

$(foreach source,$(TEST_SOURCES),\
  $(eval $(BUILD)/tests/$(basename $(notdir $(source))): $(call objects,sanitized,$(source))))
$(addprefix $(BUILD)/tests/test_,$(TEST_NAMES)): $(TEST_SUPPORT) $(call program_objects,sanitized)
	$(call say,LINK $@)
	$(Q)mkdir -p $(@D) && $(CXX) $(SANITIZERS) $(LDFLAGS) $^ -lcmocka $(DRIVER_LIBS) -o $@

$(BUILD)/tests/%.so: tests/plugins/%.c $(wildcard include/fidbench/*.h)
	$(call say,CC $<)
	$(Q)mkdir -p $(@D) && $(CC) -std=c11 -D_GNU_SOURCE -O1 -Iinclude $(C_WARNINGS) -fPIC -shared $< -o $@

# Tests run from the top folder. Those named cli_* run the program itself, in both its builds.
.PHONY: test run-tests
$(addprefix test-,$(filter cli_%,$(TEST_NAMES))): $(BUILD)/fidbench $(BUILD)/sanitized/fidbench \
  $(TEST_PLUGINS)
$(addprefix test-,$(TEST_NAMES)): test-%: $(BUILD)/tests/test_% FORCE
	@FIDBENCH_BUILD='$(abspath $(BUILD))' $< $(ARGS) 2>&1

run-tests: $(addprefix test-,$(TEST_NAMES))

test:
	@mk/scripts/install-packages build run test
	@$(MAKE) --output-sync=target run-tests

# ---- Static checks. FILES narrows them. ----

CODE_FOLDERS := include structures common datasets problems analysis plots harness tests examples
FILES ?= $(filter-out tests/released/0275f44/% tests/released/d433c11/%,\
  $(foreach pattern,*.c *.h *.cpp *.hpp,$(call sources_in,$(CODE_FOLDERS),$(pattern))))

# A *.isa.c file is checked in its widest variant. The analyser's search is bounded, to save time.
TIDY_FLAGS := $(COMMON_FLAGS) -Xclang -analyzer-config -Xclang max-nodes=4000
tidy_flags = $(if $(filter %.cpp,$(1)),-std=c++17,-std=c11) $(TIDY_FLAGS) \
  $(if $(and $(filter %.isa.c,$(1)),$(filter avx512,$(VARIANTS))),$(VARIANT_FLAGS_avx512))

.PHONY: lint check-layout check-headers check-format format
lint: check-layout check-headers check-format $(addprefix tidy/,$(filter %.c %.cpp,$(FILES)))

tidy/%: FORCE | $(GENERATED)
	$(call say,TIDY $*)
	$(Q)clang-tidy --quiet $* -- $(call tidy_flags,$*) -fno-caret-diagnostics

# Versions of clang-format lay braces out differently inside macros. From 18 on it can leave macros
# as they are, so that code which passes version 14 passes the later ones too.
LEAVE_MACROS := --style='{BasedOnStyle: InheritParentConfig, SkipMacroDefinitionBody: true}'
CLANG_FORMAT = clang-format \
  $(shell clang-format $(LEAVE_MACROS) --dump-config >/dev/null 2>&1 && echo "$(LEAVE_MACROS)")

check-layout:
	@mk/scripts/check-layout

# Any header can be included beside any other, so no name is defined twice. A header without a guard
# is a template, which its user includes with parameters.
check-headers: | $(GENERATED)
	@grep -rlE --include='*.h' '^.ifndef [A-Z_]*_H$$' $(filter-out tests examples,$(CODE_FOLDERS)) | \
	  sed 's/.*/#include "&"/' | sort | $(CC) -std=c11 $(COMMON_FLAGS) -Werror -fsyntax-only \
	  $(if $(filter avx512,$(VARIANTS)),$(VARIANT_FLAGS_avx512)) -DFID_VARIANT=portable -x c -

check-format:
	@$(CLANG_FORMAT) --dry-run --Werror $(FILES)

format:
	@$(CLANG_FORMAT) -i $(FILES)
