/* Memory for one command. Figures and reports are webs of small strings and lists that all die
 * together, so they come from a pool that is freed in one step. An allocation never returns NULL:
 * when memory runs out, pool_run abandons the job and returns FID_NO_MEMORY. */
#ifndef ANALYSIS_SUPPORT_POOL_H
#define ANALYSIS_SUPPORT_POOL_H

#include "fidbench/adapter.h"

#define COUNT_OF(array) (sizeof(array) / sizeof(array)[0])

typedef struct pool pool;

typedef fid_status pool_job(pool *memory, const void *context, fid_error *error);
fid_status pool_run(pool_job *job, const void *context, fid_error *error);

/* Abandons the job, when another library's allocation has failed. */
_Noreturn void pool_exhausted(pool *memory);

/* Zeroed. */
__attribute__((returns_nonnull)) void *pool_alloc(pool *memory, size_t count, size_t size);

/* Calls release(resource) when the job ends, however it ends; the latest first. */
void pool_defer(pool *memory, void (*release)(void *resource), void *resource);

__attribute__((format(printf, 2, 3), returns_nonnull)) char *pool_format(pool *memory,
                                                                         const char *format, ...);

/* ---- Lists. A zeroed one is empty. ---- */

#define LIST(type)                                                                                 \
  struct {                                                                                         \
    type *items;                                                                                   \
    size_t count, capacity;                                                                        \
  }

/* `items`, or a larger copy if it has no room for one more. */
__attribute__((returns_nonnull)) void *pool_grow(pool *memory, void *items, size_t count,
                                                 size_t *capacity, size_t size);

/* Appends a value that does not itself read the list. Items may move. */
#define PUSH(memory, list, ...)                                                                    \
  ((list).items = pool_grow(memory, (list).items, (list).count, &(list).capacity,                  \
                            sizeof(__typeof__(*(list).items))),                                    \
   (list).items[(list).count] = (__VA_ARGS__), (void)(list).count++)

/* Loops over pointers to the items of a list, which is evaluated more than once. */
#define EACH(item, list)                                                                           \
  for (__typeof__(*(list).items) *item = (list).items;                                             \
       item != NULL && item < (list).items + (list).count; item++)

#define SORT(list, compare)                                                                        \
  pool_sort((list).items, (list).count, sizeof(__typeof__(*(list).items)), compare)
void pool_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));

typedef LIST(const char *) string_list;

/* The position of `text`, which is appended unless it is there. */
size_t string_intern(pool *memory, string_list *list, const char *text);
bool string_listed(const string_list *list, const char *text);
const char *string_join(pool *memory, const string_list *list, const char *separator);

/* ---- Growing text. Start with {.memory = pool}. ---- */

typedef struct buffer {
  pool *memory;
  char *bytes;
  size_t size, capacity;
} buffer;

void put_bytes(buffer *out, const char *bytes, size_t size);
__attribute__((format(printf, 2, 3))) void put(buffer *out, const char *format, ...);

static inline const char *buffer_text(const buffer *out) {
  return out->bytes != NULL ? out->bytes : "";
}

#endif
