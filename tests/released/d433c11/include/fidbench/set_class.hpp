/* Makes a plug-in of a C++ class that holds a set. It needs C++17.
 *
 *   struct mine {
 *     explicit mine(const fid_input &input);   // or (const fid_input &, const fid_value *params)
 *     uint64_t size_in_bytes() const;          // all that it holds outside the object itself
 *     uint64_t rank(uint64_t x) const;         // the keys below x, for x < U
 *     uint64_t select(uint64_t i) const;       // the key of rank i < n, counted from 0
 *     fid_answer pred(uint64_t x) const;       // the largest key <= x, or fid_none()
 *   };
 *   FID_PLUGIN(fid::set_adapter<mine>("mine", "what it is"))
 *
 * It needs rank or pred, and gets every operation that follows from those that it has. They are
 * inlined into the timed loops. An exception from the constructor becomes the row's status:
 * std::bad_alloc is out-of-memory, std::logic_error and its kin are not-applicable, and any other
 * is failed. One from a query is a crash. */
#ifndef FIDBENCH_SET_CLASS_HPP
#define FIDBENCH_SET_CLASS_HPP

#include <cstring>
#include <new>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include "set.h"

namespace fid {
namespace detail {

template <class Set> struct instance {
  fid_set_shape shape;
  Set set;
};

#define FID_DETECT(op)                                                                             \
  template <class Set, class = void> inline constexpr bool has_##op = false;                       \
  template <class Set>                                                                             \
  inline constexpr bool has_##op<Set, std::void_t<decltype(std::declval<const Set &>().op(0))>> =  \
      true;                                                                                        \
  template <class Set>                                                                             \
  __attribute__((flatten)) inline auto call_##op(const instance<Set> *self, uint64_t x) noexcept { \
    return self->set.op(x);                                                                        \
  }
FID_DETECT(rank)
FID_DETECT(select)
FID_DETECT(pred)
#undef FID_DETECT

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

/* A class's own pred goes before the one that rank and select would give. */
template <class Set> std::vector<fid_kernel> kernels_of() {
  static_assert(has_rank<Set> || has_pred<Set>, "the class needs a const rank(x) or pred(x)");
  static_assert(has_rank<Set> || !has_select<Set>, "a class with select(i) needs rank(x) too");
  std::vector<fid_kernel> kernels;
  if constexpr (has_pred<Set>)
    add_missing(kernels, from_pred<Set>::table);
  if constexpr (has_rank<Set> && has_select<Set>)
    add_missing(kernels, from_rank_and_select<Set>::table);
  else if constexpr (has_rank<Set>)
    add_missing(kernels, from_rank<Set>::table);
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

} // namespace fid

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
