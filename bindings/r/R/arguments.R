# From what the caller holds to plain doubles. An argument keeps its
# name, and `place` says how the caller would write its element i.

refuse <- function(status, message, index = NA) {
  classes <- c(paste0("bottleneck_", tolower(status)), "bottleneck_error")
  stop(errorCondition(message, status = status, index = index, class = classes))
}

doubt <- function(...) warning(warningCondition(sprintf(...), class = "bottleneck_warning"))

status_of <- function(name) {
  switch(name,
    rate = , time = , speed = "BAD_C",
    price = , work = , size = "BAD_A",
    budget = , target = , total = , seats = , room = "BAD_B",
    lower = , upper = "BAD_BOUNDS",
    need = , stock = , setup = , weight = , value = , start = paste0("BAD_", toupper(name)),
    item = "BAD_TABLE",
    layout = "BAD_LAYOUT",
    machines = "BAD_SIZE",
    threshold = , first_divisor = "BAD_RULE",
    x = "OVERFLOW",
    "BAD_OPTIONS"
  )
}

subscripted <- function(name, held, i) {
  if (length(held) == 1 && is.null(names(held))) return(name)
  shape <- if (is.matrix(held)) dim(held) else length(held)
  labels <- if (is.matrix(held)) dimnames(held) else list(names(held))
  at <- arrayInd(i, shape)
  keys <- vapply(seq_along(at), function(axis) {
    label <- labels[[axis]][at[axis]]
    if (isTRUE(nzchar(label))) sprintf('"%s"', legible(label)) else format(at[axis], scientific = FALSE)
  }, "")
  sprintf("%s[%s]", name, paste(keys, collapse = ", "))
}

numbers <- function(held, name) {
  parts <- if (is.list(held)) held else list(held)
  for (part in parts) {
    is_number <- is.numeric(part) && !inherits(part, "integer64")
    if (!is_number && !(is.logical(part) && all(is.na(part)))) {
      kind <- if (is.object(part) || !is.array(part)) class(part)[1] else typeof(part)
      refuse(status_of(name), sprintf("%s must hold plain numbers, not %s", name, kind))
    }
  }
  if (length(dim(held)) > 2) {
    refuse(status_of(name), sprintf("%s has %d dimensions, and may have at most 2", name, length(dim(held))))
  }
  numbers_rows <- is.data.frame(held) && is.integer(.row_names_info(held, 0))
  # A class may keep its names elsewhere than in dimnames, as ftable does.
  if (length(dim(held)) == 2) held <- as.matrix(held)
  if (is.list(held)) held <- unlisted(held, name)
  place <- function(i) subscripted(name, held, i)
  require_each(!is.na(held), "is missing", list(name = name, place = place))
  list(name = name, held = held, values = as.double(held), place = place, numbers_rows = numbers_rows)
}

# A list of single numbers, with its shape and names. Without names of its own, it takes theirs.
unlisted <- function(held, name) {
  if (any(lengths(held) != 1)) refuse("BAD_SIZE", sprintf("%s must hold one number in each place", name))
  values <- vapply(held, as.double, 0)
  if (is.array(held)) return(array(values, dim(held), dimnames(held)))
  inner <- names(unlist(held))
  if (is.null(names(values)) && all(nzchar(inner)) && !anyDuplicated(inner)) names(values) <- inner
  values
}

require_each <- function(holds, fault, given) {
  i <- match(FALSE, holds)
  if (!is.na(i)) refuse(status_of(given$name), paste(given$place(i), fault), i)
}

# The caller's elements `order`, with `absent` for each NA there.
reordered <- function(given, order, absent = NA) {
  order <- as.vector(order)
  values <- replace(given$values[order], is.na(order), absent)
  list(name = given$name, values = values, place = function(i) given$place(order[i]))
}

# `for_several` says what to call with more than one.
one_number <- function(held, name, for_several = NULL) {
  given <- numbers(if (is.vector(held)) unname(held) else held, name)
  if (length(given$values) != 1) {
    advice <- if (length(given$values) > 1) for_several
    refuse("BAD_SIZE", paste(c(paste(name, "must be one number"), advice), collapse = ": "))
  }
  given$place <- function(i) name
  given
}

flag <- function(held, name) {
  if (!isTRUE(held) && !isFALSE(held)) refuse("BAD_OPTIONS", paste(name, "must be TRUE or FALSE"))
  held
}

# The arguments `names` of the calling function, each looked up among the columns of `data` first.
columns <- function(names, data) {
  frame <- parent.frame()
  caller <- parent.frame(2)
  if (is.matrix(data)) data <- as.data.frame(unclass(as.matrix(data)))
  if (is.list(data)) names(data) <- legible(names(data))
  if (isS4(data) && !is.list(data) || is.atomic(data) && is.null(names(data)) && !is.null(data)) {
    refuse("BAD_TABLE", sprintf("data must be a data frame, a matrix or a list, not %s", class(data)[1]))
  }
  written <- lapply(names, function(name) eval(call("substitute", as.name(name)), frame))
  unused <- setdiff(names(data), c(names, unlist(lapply(written, all.vars))))
  Map(names, written, f = function(name, expression) {
    if (is.null(data)) return(get(name, frame))
    if (!eval(call("missing", as.name(name)), frame)) {
      held <- eval(expression, data, caller)
      if (is.null(held)) warn_of_lookup(name, expression)
      return(held)
    }
    alike <- unused[sub("s$", "", as_text(unused)) == name]
    if (!name %in% names(data) && length(alike)) {
      doubt('data has the column "%s", which is not read as %s: give %s = `%s`', alike[1], name, name, alike[1])
    }
    if (sum(names(data) == name) > 1) refuse(status_of(name), sprintf('data has two columns "%s"', name))
    data[[name]]
  })
}

# R gives NULL for a column that is not there, and NULL leaves an argument out.
warn_of_lookup <- function(name, expression) {
  if (is.call(expression) && deparse(expression[[1]])[1] %in% c("$", "[[", "getElement")) {
    doubt("%s = %s is NULL, so it is left out", name, deparse(expression)[1])
  }
}

# Does so for each optional argument of the calling function.
warn_of_lookups <- function() {
  frame <- parent.frame()
  for (name in intersect(optional, names(formals(sys.function(sys.parent()))))) {
    if (is.null(get(name, frame))) warn_of_lookup(name, eval(call("substitute", as.name(name)), frame))
  }
}
