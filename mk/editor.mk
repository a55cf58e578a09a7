# make compile_commands.json   how each file is compiled, for clangd and other tools

# The flags are clang-tidy's, so a *.isa.c file appears in its widest variant.
json_text = "$(subst ",\",$(subst \,\\,$(1)))"
compile_entry = {"directory": $(call json_text,$(CURDIR)), "file": "$(1)", "command": \
  $(call json_text,$(if $(filter %.cpp,$(1)),$(CXX),$(CC)) $(CPPFLAGS) \
    $(filter-out -Xclang -analyzer-config max-nodes=%,$(call tidy_flags,$(1))) -c $(1))}

compile_commands.json: FORCE | $(GENERATED)
	$(file >$@)$(foreach source,$(filter %.c %.cpp,$(FILES)),$(file >>$@,$(call compile_entry,$(source)),))
	@sed -i -e '1s/^/[/' -e '$$s/,$$/]/' $@
