# Objects that hold other files' text, through ASSET in analysis/support/asset.h.

asset_objects = $(foreach build,release sanitized fuzz,$(call objects,$(build),$(1)))

$(call asset_objects,plots/report/page.c): plots/report/page.css plots/report/sorting.js
$(call asset_objects,plots/explorer/explorer.c): $(wildcard plots/explorer/*.js plots/explorer/*.html)
$(call asset_objects,harness/plugins/compiler.c): harness/plugins/load_hooks.inc
