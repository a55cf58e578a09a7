/* Makes a plug-in of a C++ class that holds a set. It needs C++17.
 *
 *   struct mine {
 *     explicit mine(const fid_input &input);   // or (const fid_input &, const fid_value *params)
 *     uint64_t size_in_bytes() const;          // all that it holds outside the object itself
 *     uint64_t rank(uint64_t x) const;         // the keys below x, for x < U
 *     uint64_t select(uint64_t i) const;       // the key of rank i < n, counted from 0
 *     fid_answer pred(uint64_t x) const;       // the largest key <= x, or fid_none()
 *     fid_answer succ(uint64_t x) const;       // the smallest key >= x, or fid_none()
 *     bool member(uint64_t x) const;
 *     void rank_batch(const uint64_t *x, size_t count, fid_answer *out) const;  // or select_batch,
 *                                              // pred_batch, succ_batch or member_batch
 *     fid_status declare_tables(fid_builder *builder) const;  // fid::declare_table for each
 *   };
 *   FID_PLUGIN(fid::set_adapter<mine>("mine", "what it is"))
 *
 * It needs rank, pred, succ or member, and gets every operation that follows from those that it
 * has. They are inlined into the timed loops, and get arguments in range only, as batches do.
 * An exception from the constructor becomes the row's status: std::bad_alloc is out-of-memory,
 * std::logic_error and its kin are not-applicable, and any other is failed. One from a query is a
 * crash. */
#ifndef FIDBENCH_SET_CLASS_HPP
#define FIDBENCH_SET_CLASS_HPP

#include <cstring>
#include <new>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include "set.h"

/* Two plug-ins may each have a class of one name, and must not share its tables. */
#pragma GCC visibility push(hidden)

namespace fid {
namespace detail {

template <class Set> struct instance {
  fid_set_shape shape;
  Set set;
};

/* Defines has_NAME<Set>: whether a const Set has this member function, and `condition` holds of its
 * result type. */
#define FID_DETECT(name, condition, ...)                                                           \
  template <class Set>                                                                             \
  using name##_result = decltype(std::declval<const Set &>().name(__VA_ARGS__));                   \
  template <class Set, class = void> inline constexpr bool has_##name = false;                     \
  template <class Set>                                                                             \
  inline constexpr bool has_##name<Set, std::void_t<name##_result<Set>>> =                         \
      condition<name##_result<Set>>;

template <class> inline constexpr bool anything = true;
template <class Result> inline constexpr bool an_answer = std::is_same_v<Result, fid_answer>;
template <class Result> inline constexpr bool a_bool = std::is_same_v<Result, bool>;

#define FID_OPERATION(op, condition)                                                               \
  FID_DETECT(op, condition, 0)                                                                     \
  FID_DETECT(op##_batch, anything, std::declval<const uint64_t *>(), size_t{},                     \
             std::declval<fid_answer *>())                                                         \
  template <class Set>                                                                             \
  __attribute__((flatten)) inline auto call_##op(const instance<Set> *self, uint64_t x) noexcept { \
    return self->set.op(x);                                                                        \
  }
FID_OPERATION(rank, anything)
FID_OPERATION(select, anything)
FID_OPERATION(pred, anything)
FID_OPERATION(succ, an_answer)
FID_OPERATION(member, a_bool)
FID_DETECT(declare_tables, anything, std::declval<fid_builder *>())
#undef FID_OPERATION
#undef FID_DETECT

template <class Set> struct from_member {
#define FID_SET_NAME table
#define FID_SET_TYPE instance<Set>
#define FID_SET_STORAGE static constexpr
#define FID_SET_MEMBER call_member
#include "set_kernels.h"
};

template <class Set> struct from_succ {
#define FID_SET_NAME table
#define FID_SET_TYPE instance<Set>
#define FID_SET_STORAGE static constexpr
#define FID_SET_SUCC call_succ
#include "set_kernels.h"
};

template <class Set> struct from_pred {
#define FID_SET_NAME table
#define FID_SET_TYPE instance<Set>
#define FID_SET_STORAGE static constexpr
#define FID_SET_PRED call_pred
#include "set_kernels.h"
};

template <class Set> struct from_rank {
#define FID_SET_NAME table
#define FID_SET_TYPE instance<Set>
#define FID_SET_STORAGE static constexpr
#define FID_SET_RANK call_rank
#include "set_kernels.h"
};

template <class Set> struct from_rank_and_select {
#define FID_SET_NAME table
#define FID_SET_TYPE instance<Set>
#define FID_SET_STORAGE static constexpr
#define FID_SET_RANK call_rank
#define FID_SET_SELECT call_select
#include "set_kernels.h"
};

inline void add_missing(std::vector<fid_kernel> &kernels, const fid_kernel *more) {
  for (; more->op != nullptr; more++) {
    bool present = false;
    for (const fid_kernel &kernel : kernels)
      present |= std::strcmp(kernel.op, more->op) == 0;
    if (!present)
      kernels.push_back(*more);
  }
}

inline bool all_at_most(const uint64_t *args, size_t count, uint64_t most) {
  uint64_t beyond = 0;
  for (size_t i = 0; i < count; i++)
    beyond |= args[i] > most;
  return beyond == 0;
}

/* A batch that has an argument out of range is answered one query at a time instead. */
#define FID_ADD_BATCH(name, in_range)                                                              \
  if constexpr (has_##name##_batch<Set>)                                                           \
    for (fid_kernel & kernel : kernels)                                                            \
      if (std::strcmp(kernel.op, #name) == 0) {                                                    \
        static fid_answer_loop *const singly = kernel.answer;                                      \
        kernel.batch = [](const void *self, const uint64_t *args, size_t count, fid_answer *out) { \
          const auto &[shape, set] = *static_cast<const instance<Set> *>(self);                    \
          if (in_range)                                                                            \
            set.name##_batch(args, count, out);                                                    \
          else                                                                                     \
            singly(self, args, count, out);                                                        \
        };                                                                                         \
      }

template <class Set> void add_batches([[maybe_unused]] std::vector<fid_kernel> &kernels) {
  FID_ADD_BATCH(rank, all_at_most(args, count, shape.max_key))
  FID_ADD_BATCH(select, shape.n > 0 && all_at_most(args, count, shape.n - 1))
  FID_ADD_BATCH(pred, all_at_most(args, count, shape.max_key))
  FID_ADD_BATCH(succ, all_at_most(args, count, shape.max_key))
  FID_ADD_BATCH(member, all_at_most(args, count, shape.max_key))
}
#undef FID_ADD_BATCH

/* A class's own operation goes before one that others would give. */
template <class Set> std::vector<fid_kernel> kernels_of() {
  static_assert(has_rank<Set> || has_pred<Set> || has_succ<Set> || has_member<Set>,
                "the class needs a const rank(x), pred(x), succ(x) or member(x)");
  static_assert(has_rank<Set> || !has_select<Set>, "a class with select(i) needs rank(x) too");
  std::vector<fid_kernel> kernels;
  if constexpr (has_member<Set>)
    add_missing(kernels, from_member<Set>::table);
  if constexpr (has_succ<Set>)
    add_missing(kernels, from_succ<Set>::table);
  if constexpr (has_pred<Set>)
    add_missing(kernels, from_pred<Set>::table);
  if constexpr (has_rank<Set> && has_select<Set>)
    add_missing(kernels, from_rank_and_select<Set>::table);
  else if constexpr (has_rank<Set>)
    add_missing(kernels, from_rank<Set>::table);
  add_batches<Set>(kernels);
  kernels.push_back(FID_KERNEL_END);
  return kernels;
}

template <class Set> Set construct(const fid_input &input, const fid_value *params) {
  if constexpr (std::is_constructible_v<Set, const fid_input &, const fid_value *>)
    return Set(input, params);
  else
    return Set(input);
}

template <class Set> void destroy(void *self) {
  static_cast<instance<Set> *>(self)->~instance();
}

template <class Set> fid_status build(fid_builder *builder, const fid_input *input, void **self) {
  static_assert(alignof(instance<Set>) <= 64, "the builder aligns to 64 bytes");
  void *room = fid_alloc(builder, 1, sizeof(instance<Set>), FID_HEADER, "object");
  if (room == nullptr)
    return FID_NO_MEMORY;
  instance<Set> *made = nullptr;
  fid_status status;
  try {
    made = new (room) instance<Set>{fid_shape_of(input), construct<Set>(*input, builder->params)};
    status = fid_declare(builder, nullptr, made->set.size_in_bytes(), FID_DATA, "contents");
    if constexpr (has_declare_tables<Set>)
      status = status == FID_OK ? made->set.declare_tables(builder) : status;
  } catch (const std::bad_alloc &) {
    status = FID_FAIL(builder->error, FID_NO_MEMORY, "the class ran out of memory");
  } catch (const std::logic_error &cause) {
    status = FID_FAIL(builder->error, FID_NOT_APPLICABLE, "%s", cause.what());
  } catch (const std::exception &cause) {
    status = FID_FAIL(builder->error, FID_FAILED, "%s", cause.what());
  } catch (...) {
    status = FID_FAIL(builder->error, FID_FAILED, "the class threw an unknown exception");
  }
  if (status == FID_OK)
    *self = made;
  else if (made != nullptr)
    destroy<Set>(made);
  return status;
}

} // namespace detail

/* `params` and `flags` are as in fid_adapter. */
template <class Set>
fid_adapter set_adapter(const char *name, const char *summary, const fid_param *params = nullptr,
                        uint32_t flags = 0) {
  static const std::vector<fid_kernel> table = detail::kernels_of<Set>();
  static const fid_kernel_set kernels = {{table.data(), nullptr, nullptr}, nullptr};
  return {FID_INTERFACE_VERSION, name, "set", summary, params, &kernels, detail::build<Set>,
          detail::destroy<Set>,  flags};
}

/* Counts a static table that queries read. */
template <class Table>
fid_status declare_table(fid_builder *builder, const Table &table, const char *name) {
  return fid_declare(builder, &table, sizeof table, FID_TABLE, name);
}

} // namespace fid

#pragma GCC visibility pop

/* Defines the plug-in's entry point. The arguments are its adapters. */
#define FID_PLUGIN(...)                                                                            \
  const fid_adapter *const *fid_plugin_adapters(void) {                                            \
    static const fid_adapter adapters[] = {__VA_ARGS__};                                           \
    static const fid_adapter *listed[std::extent_v<decltype(adapters)> + 1];                       \
    for (size_t i = 0; i < std::extent_v<decltype(adapters)>; i++)                                 \
      listed[i] = &adapters[i];                                                                    \
    return listed;                                                                                 \
  }

#endif
