# make datasets   derive real key sets from Debian packages into data/, for configs/real.ini
#
# DEBS=FOLDER uses the .deb files there instead of downloading them.

# For format=bwt.
DRIVER_LIBS += -ldivsufsort -ldivsufsort64

REAL_SETS := $(addprefix data/,ipv4_uint32 ipv6_uint64 ipv6_128.txt oui_uint32 \
  ecoli_31mers_uint64 gcide_lines_uint32 exons_uint32 debian_depends.tsv \
  english.txt dna.txt repetitive.txt CREDITS.md)

.PHONY: datasets
datasets:
	@mk/scripts/install-packages build
	@$(MAKE) all
	@$(if $(filter-out $(wildcard $(REAL_SETS)),$(REAL_SETS)),\
	  datasets/derive $(BUILD)/fidbench data,echo 'The sets are in data/; remove it to derive them again.')
