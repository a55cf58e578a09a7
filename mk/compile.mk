# Sources, flags and the rules for the two builds: $(BUILD)/release, which is timed, and
# $(BUILD)/sanitized, which the tests use. Sources are found by folder.

sources_in = $(sort $(shell find $(1) -name node_modules -prune -o -name '$(2)' -print 2>/dev/null))

LIBRARY_SOURCES := $(filter-out structures/baselines/% structures/cell_probe/%,\
  $(call sources_in,structures,*.c)) common/number.c common/replace.c common/sort.c common/suggest.c
DRIVER_SOURCES := $(filter-out harness/main.c $(LIBRARY_SOURCES),\
  $(call sources_in,common structures datasets problems analysis plots harness,*.c))
CXX_SOURCES := $(call sources_in,structures harness,*.cpp)

ifneq ($(filter x86_64%,$(shell $(CC) -dumpmachine 2>/dev/null)),)
# sdsl-lite decides at compile time whether to use POPCNT, so all code gets it.
ARCH_FLAGS ?= -msse4.2 -mpopcnt
VARIANTS := portable avx2 avx512 probed
else
VARIANTS := portable probed
endif

VARIANT_FLAGS_avx2 := -DFID_HAS_AVX2=1 -mavx2 -mbmi -mbmi2 -mlzcnt -mfma
VARIANT_FLAGS_avx512 := $(VARIANT_FLAGS_avx2) -DFID_HAS_AVX512=1 -mavx512f -mavx512bw -mavx512dq \
  -mavx512vl -mavx512cd -mavx512vbmi -mavx512vbmi2 -mavx512bitalg -mavx512vpopcntdq
VARIANT_FLAGS_probed := -DFID_PROBES -DFID_NO_FORCED_INLINE -O1 -fno-sanitize=all \
  -fsanitize=thread -fno-omit-frame-pointer -Wno-unused-function \
  -include structures/core/probe_hooks.h
IS_CLANG := $(findstring clang,$(shell $(CC) --version 2>/dev/null))
# Clang's table of address-significant symbols would keep the __tsan_* names that the header renames.
ifneq ($(IS_CLANG),)
VARIANT_FLAGS_probed += -fno-addrsig
endif

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wdouble-promotion -Wformat=2 -Wvla \
  -Wundef -Wno-format-nonliteral $(if $(WERROR),-Werror)
# Later versions apply a rule of C++20 to C's enum constants, and object to sdsl-lite's iterators.
ifneq ($(IS_CLANG),)
WARNINGS += -Wno-enum-float-conversion -Wno-deprecated-declarations
endif
C_WARNINGS := $(WARNINGS) -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings

# Contraction would let a fused multiply-add round differently on one instruction set.
COMMON_FLAGS := -D_GNU_SOURCE -I. -Iinclude -I$(BUILD)/generated -fPIC -fvisibility=hidden \
  -ffp-contract=off $(ARCH_FLAGS)
CFLAGS ?= -O3
FLAGS_release := -DNDEBUG $(CFLAGS)
SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all
FLAGS_sanitized := -O1 -g1 -fno-omit-frame-pointer -DFID_SANITIZED -DFID_NO_FORCED_INLINE \
  $(SANITIZERS)

DRIVER_LIBS := -lbenchmark -lsdsl -lhwloc -linih -ljansson -lzstd -lz -llzma -lbz2 -lzip -lcsv \
  -lroaring -lgmp -lmuparser -ldl -lpthread -lm

Q := $(if $(V),,@)
say = $(if $(V),,@echo '  $(1)')

# objects(build, sources)
objects = $(patsubst %.c,$(BUILD)/$(1)/%.o,$(filter-out %.isa.c,$(2))) \
  $(foreach variant,$(VARIANTS),\
    $(patsubst %.isa.c,$(BUILD)/$(1)/%.$(variant).o,$(filter %.isa.c,$(2))))

# Both builds share the optimised C++ objects: they are thin wrappers around other projects' code.
CXX_OBJECTS := $(patsubst %.cpp,$(BUILD)/release/%.o,$(CXX_SOURCES))
program_objects = $(call objects,$(1),$(LIBRARY_SOURCES) $(DRIVER_SOURCES)) $(CXX_OBJECTS)

# ---- Generated files. Each is rewritten only when its text changes. ----

write_if_changed = mkdir -p $(@D) && { $(1); } > $@.new && \
  if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi
list_entries = sed -n 's/^$(1)(\([a-z0-9_]*\)) *=.*/ENTRY(\1)/p' $(2) | LC_ALL=C sort
list_families = grep -o '^FID_ADAPTER([a-z0-9_]*)' $(LIBRARY_SOURCES) | \
  sed 's|^\(.*\)/.*(\(.*\))|ENTRY(\2, "\1")|'

GENERATED := $(addprefix $(BUILD)/generated/,adapters.inc generators.inc problems.inc \
  families.inc forms.inc build_info.h)

.PHONY: FORCE
$(BUILD)/generated/adapters.inc: FORCE
	@$(call write_if_changed,$(call list_entries,FID_ADAPTER,$(LIBRARY_SOURCES)))
# A structure's family is the folder that defines it.
$(BUILD)/generated/families.inc: FORCE
	@$(call write_if_changed,$(list_families))
$(BUILD)/generated/forms.inc: FORCE
	@$(call write_if_changed,$(call list_entries,FID_FORM,$(LIBRARY_SOURCES)))
$(BUILD)/generated/generators.inc: FORCE
	@$(call write_if_changed,$(call list_entries,FID_GENERATOR,$(DRIVER_SOURCES)))
$(BUILD)/generated/problems.inc: FORCE
	@$(call write_if_changed,$(call list_entries,FID_PROBLEM,$(DRIVER_SOURCES)))
$(BUILD)/generated/build_info.h: FORCE
	@$(call write_if_changed,mk/scripts/build-info '$(FLAGS_release) $(ARCH_FLAGS) -ffp-contract=off')
# Objects are rebuilt when the compiler or its flags change.
$(BUILD)/generated/flags: FORCE
	@$(call write_if_changed,echo '$(CC) $(CXX) $(CPPFLAGS) $(COMMON_FLAGS) $(CFLAGS) $(WARNINGS)')

# ---- Compiling ----

compile = mkdir -p $(@D) && $(CC) -std=c11 $(CPPFLAGS) $(COMMON_FLAGS) $(C_WARNINGS) $(1) \
  -MMD -MP -c $< -o $@

define variant_rule
$(BUILD)/$(1)/%.$(2).o: %.isa.c $(BUILD)/generated/flags | $(GENERATED)
	$$(call say,CC $$< ($(1) $(2)))
	$$(Q)$$(call compile,$$(FLAGS_$(1)) -DFID_VARIANT=$(2) $$(VARIANT_FLAGS_$(2)))
endef

# build_rules(build) compiles into $(BUILD)/build with FLAGS_build.
define build_rules
$(BUILD)/$(1)/%.o: %.c $(BUILD)/generated/flags | $(GENERATED)
	$$(call say,CC $$< ($(1)))
	$$(Q)$$(call compile,$$(FLAGS_$(1)))
$$(foreach variant,$(VARIANTS),$$(eval $$(call variant_rule,$(1),$$(variant))))
endef

$(foreach build,release sanitized,$(eval $(call build_rules,$(build))))

# With default visibility, as in any program that uses sdsl-lite, libsdsl calls our copies of its
# templates instead of its own, which are compiled without POPCNT.
$(BUILD)/release/%.o: %.cpp $(BUILD)/generated/flags | $(GENERATED)
	$(call say,CXX $<)
	$(Q)mkdir -p $(@D) && $(CXX) -std=c++17 $(CPPFLAGS) $(COMMON_FLAGS) $(WARNINGS) \
	  -fvisibility=default $(FLAGS_release) -MMD -MP -c $< -o $@

# ---- Linking ----

$(BUILD)/fidbench: $(call program_objects,release) $(BUILD)/release/harness/main.o
	$(call say,LINK $@)
	$(Q)$(CXX) $(LDFLAGS) $^ $(DRIVER_LIBS) -o $@

$(BUILD)/sanitized/fidbench: $(call program_objects,sanitized) $(BUILD)/sanitized/harness/main.o
	$(call say,LINK $@)
	$(Q)$(CXX) $(SANITIZERS) $(LDFLAGS) $^ $(DRIVER_LIBS) -o $@

-include $(call sources_in,$(BUILD)/release $(BUILD)/sanitized,*.d)
