# Lining arguments up along the items by their names.

# What a name that an argument leaves out stands for. Other arguments must have every name.
absent <- c(lower = 0, upper = Inf, stock = 0, setup = 0)
optional <- c(names(absent), "need", "work", "start", "size", "room")
bounds <- c("lower", "upper")

# Names that R's functions on text can take. A file that was read without its encoding leaves bytes
# that they stop at, which count as Latin-1 unless they are UTF-8.
legible <- function(labels) {
  if (!is.character(labels)) return(labels)
  is_bytes <- !validEnc(labels) | Encoding(labels) == "bytes"
  if (any(is_bytes)) Encoding(labels[is_bytes]) <- ifelse(validUTF8(labels[is_bytes]), "UTF-8", "latin1")
  labels
}

# The form in which a person would take two names for the same.
as_text <- function(labels) tolower(trimws(legible(labels)))

shared <- function(own, labels) sum(as_text(own) %in% as_text(labels))

# Where each of `n` things with these `labels` is among `size` others with their `own`.
positions <- function(name, size, own, n, labels, may_lack = FALSE) {
  own <- legible(own)
  labels <- legible(labels)
  if (is.null(own) || is.null(labels) || identical(own, labels) ||
      identical(as_text(own), as_text(labels)) && !setequal(own, labels)) {
    if (size == n || size == 1) return(rep_len(seq_len(size), n))
    refuse("BAD_SIZE", sprintf("%s has %.0f where %.0f are needed", name, size, n))
  }
  twice <- c(own[duplicated(own)], intersect(labels[duplicated(labels)], own))
  fault <- if (!all(own %in% labels)) {
    sprintf('has the unknown name "%s"', setdiff(own, labels)[1])
  } else if (length(twice)) {
    sprintf('has other names or another order, and some names repeat: "%s"', twice[1])
  } else if (!may_lack && !all(labels %in% own)) {
    sprintf('lacks the name "%s"', setdiff(labels, own)[1])
  }
  if (!is.null(fault)) refuse(status_of(name), paste(name, fault))
  match(labels, own)
}

# A matrix of one row or column counts as a vector. One cell may be named by either.
as_vector <- function(given, known = NULL, n = 1) {
  held <- given$held
  if (is.matrix(held) && min(dim(held)) != 1) {
    refuse("BAD_SIZE", sprintf("%s must be a vector, and is a table of %d by %d", given$name, nrow(held), ncol(held)))
  }
  axis <- if (is.matrix(held)) which.max(dim(held))
  if (is.matrix(held) && length(held) == 1 && !is.null(colnames(held))) {
    is_heading <- as_text(colnames(held)) == given$name || n == 1
    if (legible(colnames(held)) %in% legible(known) || is.null(rownames(held)) && !is_heading) axis <- 2
  }
  given$labels <- if (is.matrix(held)) dimnames(held)[[axis]] else names(held)
  if (identical(axis, 1L)) given$labels <- row_names(given, known)
  given
}

# The numbers that a data frame's rows keep through sorting and filtering are names only where the
# items have the same ones.
row_names <- function(given, known) {
  own <- rownames(given$held)
  if (!given$numbers_rows || is.null(known) || any(own %in% legible(known))) own
}

# The arguments with a number for each item, in the order of the first. NULL leaves one out.
per_item <- function(arguments, n = NULL, labels = NULL) {
  arguments <- arguments[!(names(arguments) %in% optional & vapply(arguments, is.null, NA))]
  given <- Map(numbers, arguments, names(arguments))
  own <- function(each) as_vector(each)$labels
  sizes <- vapply(given, function(each) length(each$values), 0)
  if (is.null(n)) n <- c(sizes[sizes != 1 | lengths(lapply(given, own))], 1)[[1]]
  if (n == 0) refuse("BAD_SIZE", "there must be at least one item")

  # Bounds are matched with each other, but do not name items that came without names.
  is_bound <- names(given) %in% bounds
  are_unnamed <- is.null(labels) && any(sizes == n & !is_bound)
  for (each in given[sizes == n & !is_bound]) if (is.null(labels)) labels <- own(each)
  shown <- labels
  for (each in given[sizes == n]) if (is.null(labels)) labels <- own(each)
  given <- lapply(given, function(each) {
    each <- as_vector(each, labels, n)
    if (is.null(labels) && !is.null(each$labels) && length(each$values) != n) {
      refuse(status_of(each$name), sprintf("%s has names, but the items have none", each$name))
    }
    may_lack <- each$name %in% names(absent)
    order <- positions(each$name, length(each$values), each$labels, n, labels, may_lack)
    reordered(each, order, absent[each$name])
  })
  parts <- if (!is.null(given$stock)) legible(labels)
  stocked <- parts[parts %in% parts[duplicated(parts)] & given$stock$values != 0]
  if (length(stocked)) doubt('"%s" is listed twice, and each line has a stock of its own', stocked[1])
  list(given = given, n = n, labels = if (are_unnamed) shown else labels)
}

# The name of the dimension that each of these vectors lies along, where `table` or `tapply` left one.
dimensions_of <- function(arguments) {
  unlist(lapply(arguments, function(each) if (length(dim(each)) == 1) names(dimnames(each))), use.names = FALSE)
}

# A table with its axes exchanged, if its names show that it is not `down` by `across`. Each of those
# has the `labels` and the `dimensions` that other arguments give that axis.
upright <- function(given, down, across) {
  # Above 0 if the names fit better the other way round.
  for_turning <- function(rows, columns, part) {
    shared(rows, across[[part]]) + shared(columns, down[[part]]) - shared(rows, down[[part]]) - shared(columns, across[[part]])
  }
  named <- function(axis) Filter(nzchar, names(dimnames(given$held))[axis])
  evidence <- for_turning(named(1), named(2), "dimensions")
  if (evidence == 0) evidence <- for_turning(if (!given$numbers_rows) rownames(given$held), colnames(given$held), "labels")
  if (evidence <= 0) return(given)
  turned <- reordered(given, t(array(seq_along(given$held), dim(given$held))))
  c(turned, list(held = t(given$held), numbers_rows = FALSE))
}

# A matrix with the items along `axis`, as a run of the items for each place along the other.
runs_of_items <- function(given, axis, items, others, other_labels) {
  held <- given$held
  rownames(held) <- row_names(given, if (axis == 1) items$labels else other_labels)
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

# The names of the first of these vectors that has any.
first_names <- function(arguments) Find(Negate(is.null), lapply(arguments, function(each) if (length(dim(each)) < 2) names(each)))
