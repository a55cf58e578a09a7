# The copy of sdsl-lite's queries whose loads are counted.

LOAD_HOOK_OPTIONS := instrumentation-with-call-threshold=0 instrument-writes=0 stack=0 globals=0
$(BUILD)/release/structures/baselines/sdsl/with_probes.o: private FLAGS_release += -DFID_PROBES -O1 \
  -fno-lto -fno-sanitize=all -fsanitize=kernel-address -Wno-unused-function \
  $(if $(IS_CLANG),-fno-addrsig $(foreach option,$(LOAD_HOOK_OPTIONS),-mllvm -asan-$(option)),\
    $(addprefix --param=asan-,$(LOAD_HOOK_OPTIONS)))
