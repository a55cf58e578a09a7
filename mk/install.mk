# The library, installing and packaging.
#
#   make lib        libfidbench alone; needs only a C compiler, and CC may be a cross-compiler
#   make install    under DESTDIR and PREFIX; `make install-lib` for the library alone
#   make uninstall  remove what was installed there
#   make dist       build/fidbench-VERSION.tar.gz
#   make deb        build/fidbench_VERSION_ARCH.deb

VERSION := $(shell sed -n 's/^.define FID_VERSION "\(.*\)"/\1/p' include/fidbench/fidbench.h)
SONAME := libfidbench.so.0
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
LDCONFIG ?= /sbin/ldconfig
binutil = $(shell $(CC) -print-prog-name=$(1))

LIBRARY_OBJECTS := $(call objects,release,$(LIBRARY_SOURCES))

.PHONY: lib install install-lib uninstall dist deb
lib: $(BUILD)/libfidbench.a $(BUILD)/libfidbench.so.$(VERSION)

# One object, in which everything but the API is local.
$(BUILD)/libfidbench.a: $(LIBRARY_OBJECTS)
	$(call say,AR $@)
	$(Q)$(CC) -r -nostdlib $^ -o $(BUILD)/fidbench.o
	$(Q)$(call binutil,objcopy) --localize-hidden $(BUILD)/fidbench.o
	$(Q)rm -f $@ && $(call binutil,ar) rcs $@ $(BUILD)/fidbench.o

$(BUILD)/libfidbench.so.$(VERSION): $(LIBRARY_OBJECTS)
	$(call say,LINK $@)
	$(Q)$(CC) -shared -Wl,-soname,$(SONAME) -Wl,--no-undefined $(LDFLAGS) $^ -lm -o $@

$(BUILD)/fidbench.1: mk/packaging/make-man $(BUILD)/fidbench
	$(Q)$^ > $@

test-cli_install: lib $(BUILD)/fidbench.1
test-cli_compatibility: lib

INTO = $(DESTDIR)$(PREFIX)
LIB_INTO = $(DESTDIR)$(LIBDIR)

install-lib: lib
	install -Dm644 -t '$(INTO)/include/fidbench' include/fidbench/*
	install -Dm644 -t '$(LIB_INTO)' $(BUILD)/libfidbench.a $(BUILD)/libfidbench.so.$(VERSION)
	ln -sf libfidbench.so.$(VERSION) '$(LIB_INTO)/$(SONAME)'
	ln -sf $(SONAME) '$(LIB_INTO)/libfidbench.so'
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@VERSION@|$(VERSION)|' \
	  mk/packaging/fidbench.pc.in > $(BUILD)/fidbench.pc
	install -Dm644 -t '$(LIB_INTO)/pkgconfig' $(BUILD)/fidbench.pc
ifeq ($(DESTDIR),)
	@$(LDCONFIG) 2>/dev/null && $(LDCONFIG) -p | grep -qF '=> $(LIBDIR)/$(SONAME)' || \
	  echo 'The loader does not search $(LIBDIR) yet: add it to LD_LIBRARY_PATH, or run ldconfig on it.'
endif

install: install-lib $(BUILD)/fidbench $(BUILD)/fidbench.1
	install -Dm755 -t '$(INTO)/bin' $(BUILD)/fidbench
	install -Dm644 -t '$(INTO)/share/man/man1' $(BUILD)/fidbench.1
	install -Dm644 mk/packaging/fidbench.bash '$(INTO)/share/bash-completion/completions/fidbench'
	install -Dm644 -t '$(INTO)/share/fidbench/configs' configs/*.ini
	install -Dm644 -t '$(INTO)/share/fidbench/examples' examples/*
	install -Dm644 -t '$(INTO)/share/doc/fidbench' LICENSE $(wildcard *.md)
	install -Dm644 -t '$(INTO)/share/doc/fidbench/docs' docs/*.md
	install -Dm644 -t '$(INTO)/share/doc/fidbench/docs/papers' docs/papers/*.md

uninstall:
	rm -rf '$(INTO)/include/fidbench' '$(INTO)/share/fidbench' '$(INTO)/share/doc/fidbench'
	rm -f '$(INTO)/bin/fidbench' '$(INTO)/share/man/man1/fidbench.1' \
	  '$(INTO)/share/bash-completion/completions/fidbench' '$(LIB_INTO)'/libfidbench.* \
	  '$(LIB_INTO)/pkgconfig/fidbench.pc'
ifeq ($(DESTDIR),)
	@$(LDCONFIG) 2>/dev/null || true
endif

# The last commit, with a file that names it for run.json.
dist:
	rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist
	git archive --prefix=fidbench-$(VERSION)/ -o $(BUILD)/dist/tree.tar HEAD
	tar -xf $(BUILD)/dist/tree.tar -C $(BUILD)/dist
	git rev-parse HEAD > $(BUILD)/dist/fidbench-$(VERSION)/COMMIT
	tar -czf $(BUILD)/fidbench-$(VERSION).tar.gz --owner=0 --group=0 -C $(BUILD)/dist fidbench-$(VERSION)

deb:
	@mk/scripts/install-packages build deb
	rm -rf $(BUILD)/deb
	@$(MAKE) install DESTDIR='$(abspath $(BUILD))/deb' PREFIX=/usr \
	  LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH)
	mk/packaging/make-deb $(BUILD)/deb $(VERSION) $(BUILD)
