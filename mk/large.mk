# make test-large   check the structures that take words past 2^32 ones and 2^32 zeros; ARGS go to the run

.PHONY: test-large
test-large: $(BUILD)/fidbench
	FIDBENCH=$< tests/large/run $(BUILD)/large $(ARGS)
