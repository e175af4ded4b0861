# Choosing from tables.

bn_choose <- function(data = NULL, budget, item, value, price, minimise = FALSE, strict = FALSE,
                      threads = 1) {
  is_tables <- is.list(data) && !is.data.frame(data)
  data <- if (is_tables) stacked(data) else data
  held <- columns(c("item", "value", "price"), data)
  if (!is.atomic(held$item) || length(held$item) == 0) {
    refuse("BAD_TABLE", "item must say whose each choice is")
  }
  owners <- list(name = "item", place = function(i) sprintf("item[%.0f]", i))
  require_each(!is.na(held$item), "is missing", owners)
  labels <- unique(held$item)
  owner <- match(held$item, labels)
  order <- order(owner)
  # Names count where they have any in common, and else may be no more than the items' own.
  rows <- first_names(held)
  pairs <- lapply(held[c("value", "price")], function(each) if (shared(names(each), rows)) each else unname(each))
  choices <- per_item(pairs, length(owner), rows)
  items <- list(given = lapply(choices$given, reordered, order), n = length(labels))
  items$given$budget <- one_number(budget, "budget")
  first <- c(0, cumsum(as.double(tabulate(owner))))
  flags <- c(MINIMISE = flag(minimise, "minimise"))
  reply <- withCallingHandlers(
    run("choose", items, strict, threads, flags, first = first),
    bottleneck_error = function(error) refuse(error$status, error$message, order[error$index + 0])
  )
  row <- order[first[seq_along(labels)] + reply$x + 1]
  chosen <- lapply(choices$given, function(given) given$values[row])
  result(as.character(labels), c(list(x = reply$x + 1, row = row), chosen), figures_of(reply))
}

# A list with a table for each item, as one data frame.
stacked <- function(tables) {
  tables <- Map(as_table, tables, seq_along(tables))
  labels <- if (is.null(names(tables))) seq_along(tables) else make.unique(names(tables))
  empty <- match(0, vapply(tables, nrow, 0))
  if (!is.na(empty)) refuse("BAD_TABLE", sprintf("data[[%d]] has no choice", empty), empty)
  all <- do.call(rbind, unname(tables))
  all$item <- rep(labels, vapply(tables, nrow, 0))
  all
}

# Table i, with the columns value and price if it has two others.
as_table <- function(table, i) {
  pair <- c("value", "price")
  is_records <- is.list(table) && !is.data.frame(table) && is.null(names(table)) &&
    length(table) > 0 && all(vapply(table, function(row) shared(names(row), pair) > 0, NA))
  if (is_records) table <- do.call(rbind, lapply(table, function(row) as.data.frame(as.list(row))))
  if (is.atomic(table) && length(dim(table)) < 2 && shared(names(table), pair)) table <- t(table)
  if (shared(rownames(table), pair) && !shared(colnames(table), pair)) table <- t(table)
  table <- as.data.frame(table)
  if (any(pair %in% names(table)) || nrow(table) == 0) return(table)
  places <- match(pair, as_text(names(table)))
  if (anyNA(places) && ncol(table) != 2) return(table)
  if (anyNA(places) && any(places == 2:1, na.rm = TRUE)) {
    stray <- names(table)[-places[!is.na(places)]]
    refuse("BAD_TABLE", sprintf('data[[%d]] has "%s" where a choice is (value, price)', i, stray), i)
  }
  if (anyNA(places)) places <- 1:2
  cbind(table, value = table[[places[1]]], price = table[[places[2]]])
}
