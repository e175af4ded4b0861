# From what the caller holds to plain doubles, lined up along the items. An argument keeps its
# name, and `place` says how the caller would write its element i.

refuse <- function(status, message, index = NA) {
  classes <- c(paste0("bottleneck_", tolower(status)), "bottleneck_error")
  stop(errorCondition(message, status = status, index = index, class = classes))
}

status_of <- function(name) {
  switch(name,
    rate = , time = , speed = "BAD_C",
    price = , work = "BAD_A",
    budget = , target = , total = , seats = "BAD_B",
    lower = , upper = "BAD_BOUNDS",
    need = , stock = , setup = , weight = , value = , start = paste0("BAD_", toupper(name)),
    item = "BAD_TABLE",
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
    if (isTRUE(nzchar(label))) sprintf('"%s"', label) else format(at[axis], scientific = FALSE)
  }, "")
  sprintf("%s[%s]", name, paste(keys, collapse = ", "))
}

numbers <- function(held, name) {
  parts <- if (is.list(held)) held else list(held)
  for (part in parts) {
    is_number <- is.numeric(part) && !inherits(part, "integer64")
    if (!is_number && !(is.logical(part) && all(is.na(part))) || length(dim(part)) > 2) {
      refuse(status_of(name), sprintf("%s must hold plain numbers, not %s", name, class(part)[1]))
    }
  }
  if (is.data.frame(held)) held <- as.matrix(held)
  if (is.list(held) && any(lengths(held) != 1)) {
    refuse("BAD_SIZE", sprintf("%s must hold one number in each place", name))
  }
  if (is.list(held)) held <- vapply(held, as.double, 0)
  place <- function(i) subscripted(name, held, i)
  require_each(!is.na(held), "is missing", list(name = name, place = place))
  list(name = name, held = held, values = as.double(held), place = place)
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

one_number <- function(held, name) {
  given <- numbers(unname(held), name)
  if (length(given$values) != 1) refuse("BAD_SIZE", sprintf("%s must be one number", name))
  given
}

# Where each of `n` things with these `labels` is among `size` others with their `own`.
positions <- function(name, size, own, n, labels, may_lack = FALSE) {
  if (is.null(own) || is.null(labels) || identical(own, labels)) {
    if (size == n || size == 1) return(rep_len(seq_len(size), n))
    refuse("BAD_SIZE", sprintf("%s has %.0f where %.0f are needed", name, size, n))
  }
  fault <- if (anyDuplicated(own) || anyDuplicated(labels)) {
    "has other names or another order, and some names repeat"
  } else if (!all(own %in% labels)) {
    sprintf('has the unknown name "%s"', setdiff(own, labels)[1])
  } else if (!may_lack && size < n) {
    sprintf('lacks the name "%s"', setdiff(labels, own)[1])
  }
  if (!is.null(fault)) refuse(status_of(name), paste(name, fault))
  match(labels, own)
}

# A matrix of one row or column counts as a vector.
as_vector <- function(given) {
  held <- given$held
  if (is.matrix(held) && min(dim(held)) != 1) {
    refuse("BAD_SIZE", sprintf("%s must be a vector", given$name))
  }
  given$labels <- if (is.matrix(held)) dimnames(held)[[which.max(dim(held))]] else names(held)
  given
}

# The arguments with a number for each item, in the order of the first. NULL leaves one out.
per_item <- function(arguments, n = NULL, labels = NULL) {
  absent <- c(lower = 0, upper = Inf, stock = 0, setup = 0)
  is_optional <- names(arguments) %in% c(names(absent), "need", "work", "start")
  arguments <- arguments[!(is_optional & vapply(arguments, is.null, NA))]
  given <- lapply(Map(numbers, arguments, names(arguments)), as_vector)
  sizes <- vapply(given, function(each) length(each$values), 0)
  if (is.null(n)) n <- c(sizes[sizes != 1 | lengths(lapply(given, `[[`, "labels"))], 1)[[1]]
  if (n == 0) refuse("BAD_SIZE", "there must be at least one item")
  for (each in given[sizes == n]) if (is.null(labels)) labels <- each$labels
  given <- lapply(given, function(each) {
    if (is.null(labels) && !is.null(each$labels) && length(each$values) != n) {
      refuse(status_of(each$name), sprintf("%s has names, but the items have none", each$name))
    }
    may_lack <- each$name %in% names(absent)
    order <- positions(each$name, length(each$values), each$labels, n, labels, may_lack)
    reordered(each, order, absent[each$name])
  })
  list(given = given, n = n, labels = labels)
}

# A matrix with the items along `axis`, as a run of the items for each place along the other.
runs_of_items <- function(given, axis, items, others, other_labels) {
  held <- given$held
  cells <- array(seq_along(held), dim(held), dimnames(held))
  if (axis == 2) cells <- t(cells)
  if (nrow(cells) != items$n && is.null(rownames(cells))) {
    along <- c("row", "column")[axis]
    refuse("BAD_SIZE", sprintf("%s must have a %s for each item", given$name, along))
  }
  down <- positions(given$name, nrow(cells), rownames(cells), items$n, items$labels)
  across <- positions(given$name, ncol(cells), colnames(cells), others, other_labels)
  reordered(given, cells[down, across])
}

flag <- function(held, name) {
  if (!isTRUE(held) && !isFALSE(held)) refuse("BAD_OPTIONS", paste(name, "must be TRUE or FALSE"))
  held
}

# The arguments `names` of the calling function, each looked up among the columns of `data` first.
columns <- function(names, data) {
  frame <- parent.frame()
  caller <- parent.frame(2)
  sapply(names, simplify = FALSE, function(name) {
    if (is.null(data)) return(get(name, frame))
    if (eval(call("missing", as.name(name)), frame)) return(data[[name]])
    eval(eval(call("substitute", as.name(name)), frame), data, caller)
  })
}
