# Choosing from tables.

bn_choose <- function(data = NULL, budget, item, value, price, minimise = FALSE, strict = FALSE,
                      threads = 1) {
  held <- columns(c("item", "value", "price"), long_form(data))
  flags <- c(MINIMISE = flag(minimise, "minimise"))
  chosen <- run_tables("choose", tables_of(held), budget, strict, threads, flags)
  best <- result(chosen$labels, chosen$along, figures_of(chosen$reply))
  with_bars(best, if (minimise) "time" else "value", best$value, best$objective, best$index)
}

bn_choose_nested <- function(data = NULL, budget, layout, item, value, price, strict = FALSE,
                             threads = 1) {
  held <- columns(c("item", "value", "price"), long_form(data))
  if (!is.character(layout) || length(layout) != 1 || is.na(layout)) {
    refuse("BAD_LAYOUT", 'layout must be one string, such as "(ice | land) + air"')
  }
  tables <- tables_of(held)
  # as.character would write 100000 as 1e+05, which has an operator in it.
  called <- if (is.numeric(tables$labels)) sprintf("%.15g", tables$labels) else as.character(tables$labels)
  layout <- enc2utf8(legible(layout))
  chosen <- withCallingHandlers(
    run_tables("choose_nested", tables, budget, strict, threads, layout = layout, names = enc2utf8(legible(called))),
    bottleneck_bad_layout = function(error) refuse_layout(error, layout)
  )
  figures <- figures_of(chosen$reply)[c("objective", "spent", "next_budget")]
  best <- result(chosen$labels, c(chosen$along, list(offset = chosen$reply$offset)), figures)
  with_bars(best, "time", best$value, best$objective)
}

# Quotes the layout from the byte at fault.
refuse_layout <- function(error, layout) {
  bytes <- charToRaw(layout)
  rest <- rawToChar(bytes[seq_along(bytes) >= error$index])
  Encoding(rest) <- "UTF-8"
  at <- if (nzchar(rest)) sprintf('"%s"', rest) else "its end"
  refuse(error$status, sprintf("%s (at %s)", error$message, at), error$index)
}

# The columns item, value and price, with the `order` of the rows that brings each item's together.
tables_of <- function(held) {
  if (!is.atomic(held$item) || length(held$item) == 0) {
    refuse("BAD_TABLE", "item must say whose each choice is")
  }
  owners <- list(name = "item", place = function(i) sprintf("item[%.0f]", i))
  require_each(!is.na(held$item), "is missing", owners)
  item <- legible(held$item)
  owner <- match(item, unique(item))
  # Names count where they have any in common, and else may be no more than the items' own.
  rows <- first_names(held)
  pairs <- lapply(held[c("value", "price")], function(each) if (shared(names(each), rows)) each else unname(each))
  list(
    labels = held$item[!duplicated(owner)], order = order(owner), first = c(0, cumsum(as.double(tabulate(owner)))),
    given = per_item(pairs, length(owner), rows)$given
  )
}

run_tables <- function(name, tables, budget, strict, threads, ...) {
  items <- list(given = lapply(tables$given, reordered, tables$order), n = length(tables$labels))
  items$given$budget <- one_number(budget, "budget")
  in_callers_rows <- function(error) refuse(error$status, error$message, tables$order[error$index + 0])
  reply <- withCallingHandlers(
    run(name, items, strict, threads, ..., first = tables$first),
    bottleneck_bad_value = in_callers_rows, bottleneck_bad_a = in_callers_rows
  )
  row <- tables$order[tables$first[seq_len(items$n)] + reply$x + 1]
  along <- c(list(x = reply$x + 1, row = row), lapply(tables$given, function(given) given$values[row]))
  list(labels = as.character(tables$labels), along = along, reply = reply)
}

long_form <- function(data) if (is.list(data) && !is.data.frame(data)) stacked(data) else data

# A list with a table for each item, as one data frame.
stacked <- function(tables) {
  tables <- Map(as_table, tables, seq_along(tables))
  labels <- if (is.null(names(tables))) seq_along(tables) else make.unique(legible(names(tables)))
  empty <- match(0, vapply(tables, nrow, 0))
  if (!is.na(empty)) refuse("BAD_TABLE", sprintf("data[[%d]] has no choice", empty), empty)
  common <- Reduce(intersect, lapply(tables, names))
  if (length(tables) && !length(common)) refuse("BAD_TABLE", "the tables have no column in common")
  all <- do.call(rbind, lapply(unname(tables), function(table) table[names(table) %in% common]))
  all$item <- rep(labels, vapply(tables, nrow, 0))
  all
}

# Table i, with the columns value and price if it has two others.
as_table <- function(table, i) {
  pair <- c("value", "price")
  if (is.matrix(table)) table <- unclass(as.matrix(table))
  is_records <- is.list(table) && !is.data.frame(table) && is.null(names(table)) &&
    length(table) > 0 && all(vapply(table, function(row) shared(names(row), pair) > 0, NA))
  if (is_records) table <- do.call(rbind, lapply(table, function(row) as.data.frame(as.list(row))))
  if (is.atomic(table) && length(dim(table)) < 2 && shared(names(table), pair)) table <- t(table)
  if (shared(rownames(table), pair) && !shared(colnames(table), pair)) table <- t(table)
  table <- tryCatch(as.data.frame(table), error = function(error) {
    refuse("BAD_TABLE", sprintf("data[[%d]] is not a table: %s", i, conditionMessage(error)), i)
  })
  if (any(pair %in% names(table)) || nrow(table) == 0) return(table)
  places <- match(pair, as_text(names(table)))
  if (anyNA(places) && ncol(table) != 2) return(table)
  if (anyNA(places) && any(places == 2:1, na.rm = TRUE)) {
    stray <- legible(names(table))[-places[!is.na(places)]]
    refuse("BAD_TABLE", sprintf('data[[%d]] has "%s" where a choice is (value, price)', i, stray), i)
  }
  if (anyNA(places)) places <- 1:2
  cbind(table, value = table[[places[1]]], price = table[[places[2]]])
}
