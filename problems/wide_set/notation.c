#include "problems/wide_set/notation.h"

#include <arpa/inet.h>
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "common/io/text.h"

enum { ADDRESS_BITS = 128, ADDRESS_BYTES = ADDRESS_BITS / 8 };

static const char DIGITS[] = "0123456789abcdef";
static const char UUID_SHAPE[] = "........-....-....-....-............";

bool key_append_digit(fid_wide_key *key, uint64_t base, uint64_t digit) {
  fid_u128 carry = digit;
  for (unsigned i = 0; i < FID_WIDE_LIMBS; i++, carry >>= 64) {
    carry += (fid_u128)key->limbs[i] * base;
    key->limbs[i] = (uint64_t)carry;
  }
  return carry == 0;
}

fid_wide_key key_of_bytes(const void *bytes, size_t count, unsigned w) {
  fid_wide_key key = {{0}};
  for (unsigned i = 0; i < fid_min(count, w / 8); i++)
    fid_wide_put(key.limbs, w - 8 * (i + 1), ((const unsigned char *)bytes)[i]);
  return key;
}

/* The place of a character in `alphabet`, in either case; or the alphabet's length. */
static uint64_t place_in(const char *alphabet, char symbol) {
  return (uint64_t)(strchrnul(alphabet, tolower((unsigned char)symbol)) - alphabet);
}

typedef enum outcome { PARSED, MALFORMED, TOO_LONG } outcome;

static outcome parse_number(const char *text, uint64_t base, spelt_key *spelt) {
  if (strncasecmp(text, "0x", 2) == 0) {
    text += 2;
    base = 16;
  }
  bool fits = true;
  for (const char *at = text; *at != '\0'; at++) {
    if (place_in(DIGITS, *at) >= base)
      return MALFORMED;
    fits &= key_append_digit(&spelt->key, base, place_in(DIGITS, *at));
  }
  spelt->bits = base == 16 ? (unsigned)fid_min(4 * strlen(text), FID_WIDE_MAX)
                           : fid_wide_parting(&spelt->key, &(fid_wide_key){{0}}, FID_WIDE_MAX);
  return *text == '\0' ? MALFORMED : fits ? PARSED : TOO_LONG;
}

static outcome parse_ipv6(const char *text, spelt_key *spelt) {
  char address[INET6_ADDRSTRLEN] = "";
  unsigned char bytes[ADDRESS_BYTES];
  const size_t length = strcspn(text, "/");
  const char *suffix = text + length + (text[length] == '/');
  const size_t digits = strspn(suffix, "0123456789");
  if (length >= sizeof address || suffix[digits] != '\0' || (text[length] == '/' && digits == 0) ||
      strtoul(suffix, NULL, 10) > ADDRESS_BITS ||
      inet_pton(AF_INET6, memcpy(address, text, length), bytes) != 1)
    return MALFORMED;
  *spelt = (spelt_key){key_of_bytes(bytes, sizeof bytes, ADDRESS_BITS), ADDRESS_BITS};
  return PARSED;
}

static outcome parse_uuid(const char *text, spelt_key *spelt) {
  static const char urn[] = "urn:uuid:";
  const bool braced = text[0] == '{';
  text += braced ? 1 : strncasecmp(text, urn, strlen(urn)) == 0 ? strlen(urn) : 0;
  for (const char *shape = UUID_SHAPE; *shape != '\0'; shape++, text++) {
    if (*shape == '-' ? *text != '-' : !isxdigit((unsigned char)*text))
      return MALFORMED;
    if (*shape != '-')
      key_append_digit(&spelt->key, 16, place_in(DIGITS, *text));
  }
  spelt->bits = ADDRESS_BITS;
  return strcmp(text, braced ? "}" : "") == 0 ? PARSED : MALFORMED;
}

static outcome parse_kmer(const char *text, spelt_key *spelt) {
  const size_t length = strlen(text);
  if (length == 0 || strspn(text, "ACGTUacgtu") < length)
    return MALFORMED;
  if (length > FID_WIDE_MAX / 2)
    return TOO_LONG;
  for (size_t i = 0; i < length; i++)
    key_append_digit(&spelt->key, 4, fid_min(place_in("acgtu", text[i]), 3));
  spelt->bits = 2 * (unsigned)length;
  return PARSED;
}

static outcome parse(key_notation notation, const char *text, unsigned w, spelt_key *spelt) {
  switch (notation) {
  case NOTATION_HEX:
    return parse_number(text, 16, spelt);
  case NOTATION_DECIMAL:
    return parse_number(text, 10, spelt);
  case NOTATION_IPV6:
    return parse_ipv6(text, spelt);
  case NOTATION_UUID:
    return parse_uuid(text, spelt);
  case NOTATION_KMERS:
    return parse_kmer(text, spelt);
  default:
    *spelt = (spelt_key){key_of_bytes(text, strlen(text), w), w};
    return PARSED;
  }
}

fid_status notation_parse(key_notation notation, const char *text, unsigned w, spelt_key *spelt,
                          fid_error *error) {
  static const char *const expected[NOTATION_COUNT] = {
      "a hexadecimal number", "a whole number in plain digits", "an IPv6 address", "a UUID",
      "a k-mer over A, C, G and T"};
  *spelt = (spelt_key){.bits = 0};
  const outcome result = parse(notation, text, w, spelt);
  if (result == TOO_LONG)
    return FID_FAIL(error, FID_BAD_INPUT, "'%s' has more than %d bits", text_show(text).text,
                    FID_WIDE_MAX);
  if (result == MALFORMED)
    return FID_FAIL(error, FID_BAD_INPUT, "'%s' is not %s", text_show(text).text,
                    expected[notation]);
  return FID_OK;
}

void notation_print(FILE *out, key_notation notation, const void *key, unsigned w) {
  if (notation == NOTATION_IPV6) {
    unsigned char bytes[ADDRESS_BYTES];
    char address[INET6_ADDRSTRLEN];
    for (unsigned i = 0; i < ADDRESS_BYTES; i++)
      bytes[i] = (unsigned char)fid_wide_field(key, w - 8 * (i + 1), 8, w);
    fputs(inet_ntop(AF_INET6, bytes, address, sizeof address), out);
  } else if (notation == NOTATION_UUID) {
    unsigned at = w;
    for (const char *shape = UUID_SHAPE; *shape != '\0'; shape++)
      fputc(*shape == '-' ? '-' : DIGITS[fid_wide_field(key, at -= 4, 4, w)], out);
  } else {
    fputs("0x", out);
    for (unsigned i = fid_wide_limb_count(w); i-- > 0;)
      fprintf(out, "%0*" PRIx64, (int)fid_wide_limb_bits(w) / 4, fid_wide_limb(key, i, w));
  }
}
