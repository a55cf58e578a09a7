# The one build entry point. Everything built lands under build/.
#
#   make            build/fidbench
#   make quick      install what is missing, build, measure for half a minute, and write a report
#   make test       install what is missing, and run the tests under ASan and UBSan
#   make test-NAME  run the test_NAME.c under tests/ alone, with ARGS as its arguments
#   make lint       clang-format and clang-tidy; `make format` rewrites the layout
#   make clean      remove build/
#   make help       list the targets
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

.PHONY: all quick help clean
all: $(BUILD)/fidbench

quick: QUICK_OUT = results/quick$(if $(filter small,$(SCALE)),-small)
quick:
	@mk/scripts/install-packages build run
	@$(MAKE) all
	$(BUILD)/fidbench run configs/quick.ini --scale $(SCALE) --overwrite --no-plot > /dev/null
	@$(BUILD)/fidbench plot $(QUICK_OUT) --main || true # the tables need no gnuplot
	@$(BUILD)/fidbench report $(QUICK_OUT)
	@mk/scripts/show-quick $(BUILD)/fidbench $(QUICK_OUT)

# The comment that opens each makefile, from its first line that names a target.
help:
	@awk 'FNR == 1 { opening = 1; shown = 0 } !/^#/ { opening = 0 } \
	  opening && /^# +make / && !shown++ { print "" } \
	  opening && shown && sub(/^# +make /, "make ") + sub(/^# /, "  ")' Makefile $(sort $(wildcard mk/*.mk))

clean:
	rm -rf $(BUILD)
