# make test-cross   build the library for aarch64, and check its answers under qemu-user; also that it
#                   opens the files that this machine saves, and saves the same bytes

CROSS_CC ?= aarch64-linux-gnu-gcc
EMULATOR ?= qemu-aarch64

# The oracles and generators need only libc and libm. The problems' tables also name their file
# readers, which need other libraries; they are never called here, and stay unresolved.
ORACLE_SOURCES := $(filter-out common/io/% datasets/formats/% harness/% analysis/% plots/% structures/%,\
  $(DRIVER_SOURCES)) datasets/formats/name_table.c

$(BUILD)/answers: $(call objects,release,tests/mk/answers.c)
$(BUILD)/exchange: $(call objects,release,tests/saved/exchange.c tests/saved/samples.c)
$(BUILD)/tests/test_saved: $(call objects,sanitized,tests/saved/samples.c)

$(BUILD)/answers $(BUILD)/exchange: $(call objects,release,$(ORACLE_SOURCES) $(LIBRARY_SOURCES))
	$(call say,LINK $@)
	$(Q)$(CC) -static -Wl,--unresolved-symbols=ignore-all $^ -lm -o $@

.PHONY: test-cross
test-cross:
	@mk/scripts/install-packages cross
	@$(MAKE) BUILD=$(BUILD)/aarch64 CC=$(CROSS_CC) CFLAGS='-O2 -DFID_NO_FORCED_INLINE' LDFLAGS= \
	  lib $(BUILD)/aarch64/answers $(BUILD)/aarch64/exchange
	$(EMULATOR) $(BUILD)/aarch64/answers
	@$(MAKE) $(BUILD)/exchange
	mkdir -p $(BUILD)/saved && $(BUILD)/exchange write $(BUILD)/saved
	$(EMULATOR) $(BUILD)/aarch64/exchange check $(BUILD)/saved
