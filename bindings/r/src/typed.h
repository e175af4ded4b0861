/* The calls of the library. glue.c includes this once for each NUMBER type. */

static bottleneck_status TYPED(run_split)(request *q) {
  TYPED(bottleneck_split_result) r = {.index = -1};
  const bottleneck_status status =
      OR_BY_SPEED(split)(q->n, NUMBERS("c"), NUMBERS("a"), NUMBERS("setup"), *NUMBERS("b"),
                         &q->options, q->x, q->codes, &r);
  NOTE(0, r.finish, r.work, r.work_sooner, r.index);
  return status;
}

static bottleneck_status TYPED(run_apportion)(request *q) {
  const bottleneck_rule rule = {sizeof rule, *f64(q->call, "method"),
                                *f64(q->call, "first_divisor"), *f64(q->call, "threshold")};
  const NUMBER *weight = NUMBERS("weight");
  const size_t row = stride(q->call, "weight", q->n);
  bottleneck_divisors *r = ZEROS(q->each, bottleneck_divisors);
  r->index = -1;
  const bottleneck_status status = TYPED(bottleneck_apportion_batch)(
      q->each, q->n, weight, row, i64(q->call, "seats"), &rule, &q->options, q->x, q->codes, r,
      IS(apportion) ? NULL : q->statuses);
  for (size_t k = 0; k < q->each; k++) NOTE(k, r[k].least, r[k].most, 0, r[k].index);
  if (status != BOTTLENECK_OK) return status;
  return TYPED(bottleneck_disproportion)(q->each, q->n, weight, row, q->x, &rule, &q->options,
                                         &q->disproportion);
}

/* Adds up each machine's load, after a call that ended with `status`. */
static bottleneck_status TYPED(note_loads)(request *q, const int64_t *machine,
                                           bottleneck_status status) {
  NUMBER *loads = ZEROS(q->n, NUMBER);
  const bottleneck_status added = TYPED(bottleneck_loads)(length_of(q->call, "weight"),
                                                          NUMBERS("weight"), q->n, machine, loads);
  q->loads = ZEROS(q->n, double);
  for (size_t j = 0; j < q->n; j++) q->loads[j] = loads[j];
  return added == BOTTLENECK_OK ? status : added;
}

static bottleneck_status TYPED(run_partition)(request *q) {
  const size_t items = length_of(q->call, "weight");
  TYPED(bottleneck_partition_result) r = {.index = -1};
  const bottleneck_status status =
      OR_BY_SPEED(partition)(items, NUMBERS("weight"), NUMBERS("size"), q->n, NUMBERS("c"),
                             NUMBERS("room"), &q->options, q->x, &r);
  NOTE(0, r.finish, 0, 0, r.index);
  if (status != BOTTLENECK_OK) return status;
  int64_t *machine = ZEROS(items, int64_t), *next = machine;
  for (size_t j = 0; j < q->n; j++)
    for (int64_t taken = 0; taken < q->x[j]; taken++) *next++ = j;
  return TYPED(note_loads)(q, machine, status);
}

static bottleneck_status TYPED(run_assign)(request *q) {
  TYPED(bottleneck_assign_result) r = {.index = -1};
  const bottleneck_status status =
      OR_BY_SPEED(assign)(q->counts, NUMBERS("weight"), q->n, NUMBERS("c"), *f64(q->call, "gap"),
                          &q->options, q->x, &r);
  NOTE(0, r.finish, r.bound, 0, r.index, r.steps);
  if (status < 0 || status == BOTTLENECK_INFEASIBLE) return status;
  return TYPED(note_loads)(q, q->x, status);
}

/* The solvers that give a bottleneck_result. */
static bottleneck_status TYPED(within_budget)(request *q, TYPED(bottleneck_result) * r) {
  const NUMBER *c = NUMBERS("c"), *a = NUMBERS("a"), *b = NUMBERS("b");
  const NUMBER *need = NUMBERS("need"), *stock = NUMBERS("stock"), *value = NUMBERS("value");
  const bottleneck_options *o = &q->options;
  const int64_t *first = i64(q->call, "first");
  const size_t n = q->n;
  int64_t *x = q->x;
  if (IS(solve)) return TYPED(bottleneck_solve)(n, c, a, *b, o, x, r);
  if (IS(plan)) return TYPED(bottleneck_plan)(n, q->each, c, a, b, need, stock, o, x, r);
  if (IS(min_budget)) return TYPED(bottleneck_plan_target)(n, c, a, *b, need, stock, o, x, r);
  if (IS(equality)) return bottleneck_equality_i64(n, (void *)c, (void *)a, *b, o, x, (void *)r);
  if (IS(primal)) return TYPED(bottleneck_primal)(n, c, a, *b, o, x, r);
  if (IS(threshold)) return TYPED(bottleneck_threshold)(n, c, a, *b, o, x, r);
  if (IS(check)) return TYPED(bottleneck_check)(n, c, a, *b, o, i64(q->call, "x"), q->codes, r);
  if (IS(choose)) return TYPED(bottleneck_choose)(n, first, value, a, *b, o, x, r);
  if (IS(choose_nested)) {
    q->offset = ZEROS(n, int64_t);
    return TYPED(bottleneck_choose_nested)(n, first, value, a, *b, *texts(q->call, "layout"),
                                           texts(q->call, "names"), o, x, q->offset, r);
  }
  if (IS(solve_batch))
    return TYPED(bottleneck_solve_batch)(q->each, n, c, stride(q->call, "c", n), a,
                                         stride(q->call, "a", n), b, o, x, r, q->statuses);
  return BOTTLENECK_INTERNAL;
}

static bottleneck_status TYPED(run)(request *q) {
  if (IS(split) || IS(split_by_speed)) return TYPED(run_split)(q);
  if (IS(partition) || IS(partition_by_speed)) return TYPED(run_partition)(q);
  if (IS(assign) || IS(assign_by_speed)) return TYPED(run_assign)(q);
  if (IS(apportion) || IS(apportion_batch)) return TYPED(run_apportion)(q);
  TYPED(bottleneck_result) *r = ZEROS(q->each, TYPED(bottleneck_result));
  const bottleneck_status status = TYPED(within_budget)(q, r);
  for (size_t k = 0; k < q->each; k++)
    NOTE(k, r[k].objective, r[k].spent, r[k].next_budget, r[k].index, r[k].steps);
  return status;
}

/* The library's words for why `problem` was refused. `named` is the element in them. */
static const char *TYPED(explain)(const request *q, bottleneck_status status, size_t problem,
                                  int64_t *named) {
  const int has_seats = IS(apportion) || IS(apportion_batch);
  const size_t weights = length_of(q->call, "weight");
  if (weights && !has_seats)
    return TYPED(bottleneck_explain_machines)(q->function, status, weights, NUMBERS("size"), q->n,
                                              NUMBERS("c"), NUMBERS("room"), &q->options, named);
  const char *rows = has_seats ? "weight" : "a", *amounts = has_seats ? "seats" : "b";
  const size_t n = q->n, m = IS(plan) ? q->each : 1, cells = length_of(q->call, rows);
  const NUMBER *a = cells >= n * m ? NUMBERS(rows) : NULL;
  const NUMBER *b = length_of(q->call, amounts) ? NUMBERS(amounts) + problem : NULL;
  if (a && cells >= (problem + 1) * n) a += problem * n;
  return TYPED(bottleneck_explain)(q->function, status, n, m, a, b, NUMBERS("need"), &q->options,
                                   named);
}

#undef NUMBER
#undef NUMBERS
#undef TYPED
#undef OR_BY_SPEED
