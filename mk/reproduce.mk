# make reproduce   run every paper's config into OUT and write OUT/report.html; run it again to resume
#                  SCALE=small is a quick look. RUN_FLAGS go to each run, such as --overwrite.
# make reference   copy that run's rows, records and main figures to results/reference, and then:
# make tables      write the measured tables in the README and the manual from results/reference

SCALE ?= full
OUT ?= results/reproduce$(if $(filter small,$(SCALE)),-small)
# The real key sets and texts join in once `make datasets` has derived them.
# A paper's section of the report opens with the first figure of its earliest run, so cells comes early.
EXPERIMENTS ?= overview harness cells succincter liang-zhou gamma-node word-length operations gors frontier \
  partitioned cursors bitprobe range-majority dynamic-majority poset poset-queries \
  $(if $(wildcard data/CREDITS.md),real real-graph) $(if $(wildcard data/repetitive.txt),hybrid)

.PHONY: reproduce reference tables
reproduce:
	@mk/scripts/install-packages build run
	@$(MAKE) all
	@failed=0; for name in $(EXPERIMENTS); do \
	  echo "== configs/$$name.ini" >&2; \
	  $(BUILD)/fidbench run configs/$$name.ini --scale $(SCALE) --out '$(OUT)'/$$name \
	    $(RUN_FLAGS) > /dev/null; \
	  case $$? in 0) ;; 1) failed=1 ;; *) exit 2 ;; esac; \
	done; \
	$(BUILD)/fidbench report '$(OUT)' --claims --targets && exit $$failed

reference: all
	test -f '$(OUT)/report.html'
	rm -rf results/reference
	for name in $(EXPERIMENTS); do \
	  install -Dm644 -t results/reference/$$name '$(OUT)'/$$name/results.csv '$(OUT)'/$$name/space.csv \
	    '$(OUT)'/$$name/run.json && \
	  $(BUILD)/fidbench plot results/reference/$$name --main --formats svg || exit; \
	done
	$(BUILD)/fidbench report results/reference --claims --targets --main
	for figure in results/reference/*/figures/*.svg; do \
	  grep -qrF "$$figure" README.md paper-notes.md docs || rm "$$figure" "$${figure%.svg}.gp"; \
	done
	@$(MAKE) tables

tables: all
	mk/scripts/write-tables $(BUILD)/fidbench
