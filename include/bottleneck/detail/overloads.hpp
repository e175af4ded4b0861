// The macros that declare a solver's overloads. bottleneck.hpp undefines them after use.
//
// A braced list has no type to deduce, so each overload is declared twice: once with lists of
// integers as the default type L, and once with lists of reals. None of the macros is variadic,
// since MSVC's default preprocessor passes such arguments on as one.
// clang-format off
#define BOTTLENECK_EACH2(M, L, p, q, r, s, t) M(L, p), M(L, q)
#define BOTTLENECK_EACH3(M, L, p, q, r, s, t) M(L, p), M(L, q), M(L, r)
#define BOTTLENECK_EACH4(M, L, p, q, r, s, t) M(L, p), M(L, q), M(L, r), M(L, s)
#define BOTTLENECK_EACH5(M, L, p, q, r, s, t) M(L, p), M(L, q), M(L, r), M(L, s), M(L, t)
#define BOTTLENECK_CLASS(L, p) class p##_type = L
#define BOTTLENECK_TYPE(L, p) p##_type
#define BOTTLENECK_PARAMETER(L, p) const p##_type &p
#define BOTTLENECK_ARGUMENT(L, p) detail::evaluated(p)

#define BOTTLENECK_RETURNING(L, name, EACH, p, q, r, s, t)                                         \
  template <EACH(BOTTLENECK_CLASS, L, p, q, r, s, t),                                              \
            detail::if_used<L, EACH(BOTTLENECK_TYPE, L, p, q, r, s, t)> = nullptr>                 \
  auto name(EACH(BOTTLENECK_PARAMETER, L, p, q, r, s, t), const options &o = {}) {                 \
    return detail::name(EACH(BOTTLENECK_ARGUMENT, L, p, q, r, s, t), detail::own(), o);            \
  }
#define BOTTLENECK_WRITING(L, name, EACH, p, q, r, s, t)                                           \
  template <EACH(BOTTLENECK_CLASS, L, p, q, r, s, t), class X, class = detail::if_output<X>,       \
            detail::if_used<L, EACH(BOTTLENECK_TYPE, L, p, q, r, s, t)> = nullptr>                 \
  auto name(EACH(BOTTLENECK_PARAMETER, L, p, q, r, s, t), X &&x, const options &o = {}) {          \
    return detail::name(EACH(BOTTLENECK_ARGUMENT, L, p, q, r, s, t), x, o);                        \
  }
#define BOTTLENECK_SHORT(name, EACH, p, q, r, s, t)                                                \
  BOTTLENECK_RETURNING(detail::whole_list, name, EACH, p, q, r, s, t)                              \
  BOTTLENECK_RETURNING(detail::real_list, name, EACH, p, q, r, s, t)
#define BOTTLENECK_BOTH(name, EACH, p, q, r, s, t)                                                 \
  BOTTLENECK_SHORT(name, EACH, p, q, r, s, t)                                                      \
  BOTTLENECK_WRITING(detail::whole_list, name, EACH, p, q, r, s, t)                                \
  BOTTLENECK_WRITING(detail::real_list, name, EACH, p, q, r, s, t)

#define BOTTLENECK_SHORT2(name, p, q) BOTTLENECK_SHORT(name, BOTTLENECK_EACH2, p, q, _, _, _)
#define BOTTLENECK_SOLVER2(name, p, q) BOTTLENECK_BOTH(name, BOTTLENECK_EACH2, p, q, _, _, _)
#define BOTTLENECK_SOLVER3(name, p, q, r) BOTTLENECK_BOTH(name, BOTTLENECK_EACH3, p, q, r, _, _)
#define BOTTLENECK_SOLVER4(name, p, q, r, s) BOTTLENECK_BOTH(name, BOTTLENECK_EACH4, p, q, r, s, _)
#define BOTTLENECK_SOLVER5(name, p, q, r, s, t) BOTTLENECK_BOTH(name, BOTTLENECK_EACH5, p, q, r, s, t)
// clang-format on
