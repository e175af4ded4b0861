# One picture for every result: a bar for each item or machine, against the objective or the finish.

# A result carries what `plot` draws: the `heights`, what they `measure`, the `level` of the line, and
# the bar that limits. They are for the eye, and decide no answer.
with_bars <- function(result, measure, heights, level = NULL, limiting = NA) {
  structure(result, bars = list(measure = measure, heights = heights, level = level, limiting = unname(limiting)))
}

given_or <- function(given, otherwise) if (is.null(given)) otherwise else given$values

with_values <- function(result, given) {
  supply <- pmax(result$x * given$rate$values + given_or(given$stock, 0), 0)
  if (is.null(given$need)) return(with_bars(result, "value", supply, result$objective, result$index))
  # Rounding may lose a kit here, and no item serves fewer than the objective.
  kits <- pmax(floor(supply / given$need$values), result$objective)
  with_bars(result, "kits", replace(kits, given$need$values == 0, NA), result$objective, result$index)
}

# `amounts` are the machines' units or loads.
with_times <- function(result, amounts, given) {
  pace <- if (is.null(given$speed)) given_or(given$time, 1) else given_or(given$work, 1) / given$speed$values
  times <- replace(given_or(given$setup, 0) + amounts * pace, result$x == 0, 0)
  with_bars(result, "time", `names<-`(times, names(result$x)), result$finish, result$index)
}

# More bars than this are numbered and not named, and longer names are cut.
most_named <- 40
longest_name <- 28
colours <- c(usual = "#4c78a8", limiting = "#f58518")

plot.bottleneck_result <- function(x, main = NULL, xlab = NULL, xlim = NULL, ...) {
  bars <- attr(x, "bars")
  heights <- pmin(bars$heights, .Machine$double.xmax)
  n <- length(heights)
  if (n == 0) refuse("BAD_SIZE", "this result has nothing to plot")
  is_few <- n <= most_named
  labels <- if (is.null(names(heights))) seq_len(n) else shortened(legible(names(heights)))
  notes <- if (is_few) notes_of(x, bars) else ""
  frame <- fitted_frame(if (is_few) labels else figure_text(n), notes)
  before <- graphics::par(mai = frame$margins)
  on.exit(graphics::par(before))

  longest <- max(heights, bars$level, na.rm = TRUE)
  graphics::plot.new()
  graphics::plot.window(if (is.null(xlim)) c(0, if (longest > 0) longest else 1) else xlim, c(n + 0.5, 0.5), xaxs = "i")
  graphics::axis(1, ...)
  graphics::title(xlab = if (is.null(xlab)) bars$measure else xlab, ...)
  draw_title(if (is.null(main)) headline(x, bars, labels) else main)
  if (is_few) draw_few(heights, labels, bars$limiting, notes, frame$cex) else draw_many(heights, bars$limiting)
  if (!is.null(bars$level)) graphics::segments(bars$level, 0.5, y1 = n + 0.5, lty = "dashed", xpd = NA)
  invisible(x)
}

# The margins, in inches, for the `labels` on the left and the `notes` on the right. Their size `cex`
# shrinks until they do not overlap, and leave half of the figure to the bars.
fitted_frame <- function(labels, notes) {
  figure <- graphics::par("fin")
  line <- graphics::par("cin")[2] * graphics::par("cex")
  margins <- line * c(bottom = 4, left = 1.5, top = 3, right = 1)
  widths <- c(0, max(graphics::strwidth(labels, "inches")), 0, max(graphics::strwidth(notes, "inches")))
  lines_each <- (figure[2] - margins[["bottom"]] - margins[["top"]]) / (length(labels) * line)
  cex <- min(1, figure[1] / 2 / sum(widths), lines_each)
  list(margins = margins + cex * widths, cex = cex)
}

# In the middle of the figure, and small enough to fit it.
draw_title <- function(main) {
  fitting <- 0.95 * graphics::par("fin")[1] / max(graphics::strwidth(main, "inches", font = 2))
  cex <- graphics::par("cex") * min(graphics::par("cex.main"), fitting)
  graphics::mtext(main, line = 1, font = 2, cex = cex, at = graphics::grconvertX(0.5, "nfc"))
}

draw_few <- function(heights, labels, limiting, notes, cex) {
  at <- seq_along(heights)
  fill <- ifelse(at %in% limiting, colours[["limiting"]], colours[["usual"]])
  graphics::rect(0, at - 0.4, heights, at + 0.4, col = fill, border = NA)
  graphics::mtext(labels, side = 2, line = 0.5, at = at, las = 1, cex = cex * graphics::par("cex"))
  graphics::text(replace(heights, is.na(heights), 0), at, notes, pos = 4, cex = cex, xpd = NA)
}

# One outline, since bars thinner than a pixel may vanish.
draw_many <- function(heights, limiting) {
  edges <- rep(seq(0.5, length(heights) + 0.5), each = 2)
  outline <- c(0, rep(replace(heights, is.na(heights), 0), each = 2), 0)
  graphics::polygon(outline, edges, col = colours[["usual"]], border = NA)
  ticks <- pmax(graphics::axTicks(2), 1)
  graphics::axis(2, ticks, figure_text(ticks), las = 1)
  if (!is.na(limiting)) graphics::points(heights[limiting], limiting, pch = 19, cex = 1.5, col = colours[["limiting"]], xpd = NA)
}

# What is written at the end of each bar.
notes_of <- function(result, bars) {
  if (bars$measure %in% c("seats", "objective")) return(figure_text(bars$heights))
  if (!is.null(result[["price"]])) return(paste("price", figure_text(result$price)))
  if (is.null(result[["load"]])) return(paste("x =", figure_text(result$x)))
  paste0(figure_text(result$x), if (is.null(result[["jobs"]])) " item" else " job", ifelse(result$x == 1, "", "s"))
}

headline <- function(result, bars, labels) {
  if (bars$measure == "seats") return(paste(figure_text(sum(bars$heights)), "seats"))
  if (is.null(bars$level)) return(paste(length(bars$heights), "problems"))
  words <- if (is.null(result[["finish"]])) c("objective", "limited by", "item") else c("finish", "set by", "machine")
  level <- paste(words[1], figure_text(bars$level))
  if (is.na(bars$limiting)) return(level)
  label <- labels[bars$limiting]
  paste0(level, ", ", words[2], " ", if (is.character(label)) label else paste(words[3], figure_text(label)))
}

figure_text <- function(values) vapply(values, format, "", digits = 6, scientific = 10, USE.NAMES = FALSE)

# Long names often differ only at their ends, so the middle goes.
shortened <- function(labels) {
  size <- nchar(labels, keepNA = FALSE)
  kept <- (longest_name - 3) %/% 2
  ifelse(size > longest_name, paste0(substr(labels, 1, kept), "...", substring(labels, size - kept)), paste(labels))
}
