# The one build entry point. Everything built lands under build/.
#
#   make            build/fidbench
#   make quick      install what is missing, build, and run a sweep of about a minute
#   make test       install what is missing, and run the tests under ASan and UBSan
#   make test-NAME  run the test_NAME.c under tests/ alone, with ARGS as its arguments
#   make lint       clang-format and clang-tidy; `make format` rewrites the layout
#
# NO_INSTALL=1 names missing packages instead of installing them. WERROR=1 makes warnings errors.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory --output-sync=none
ifeq ($(MAKELEVEL),0)
ifeq ($(filter -j%,$(MAKEFLAGS)),)
MAKEFLAGS += -j$(or $(JOBS),$(shell nproc 2>/dev/null),1)
endif
endif

BUILD ?= build

include mk/compile.mk
include mk/test.mk
include $(filter-out mk/compile.mk mk/test.mk,$(sort $(wildcard mk/*.mk)))

.PHONY: all quick clean
all: $(BUILD)/fidbench

quick:
	@mk/scripts/install-packages build run
	@$(MAKE) all
	$(BUILD)/fidbench run configs/quick.ini --overwrite

clean:
	rm -rf $(BUILD)
