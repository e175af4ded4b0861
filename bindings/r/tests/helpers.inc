library(bottleneck)

same <- function(seen, expected) {
  if (!isTRUE(all.equal(seen, expected, tolerance = 0))) stop("got ", deparse(seen))
}
refused <- function(class, words, call) {
  error <- tryCatch(call, bottleneck_error = identity)
  if (!inherits(error, paste0("bottleneck_", class)) || !grepl(words, error$message, fixed = TRUE)) {
    stop("got ", deparse(error))
  }
  invisible(error)
}
doubted <- function(words, call) {
  warning <- tryCatch(call, bottleneck_warning = identity)
  if (!inherits(warning, "warning") || !grepl(words, warning$message, fixed = TRUE)) stop("got ", deparse(warning))
}
# Clean data raises no alarm.
options(warn = 2)
