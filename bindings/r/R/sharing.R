# Sharing out equal units of work.

bn_split <- function(total, time = NULL, speed = NULL, work = NULL, setup = NULL, lower = NULL,
                     upper = NULL, strict = FALSE, threads = 1) {
  if (is.null(time) == is.null(speed)) refuse("BAD_C", "give either time or speed")
  pace <- if (is.null(speed)) list(time = time) else list(speed = speed)
  warn_of_lookups()
  items <- per_item(c(pace, list(work = work, setup = setup, lower = lower, upper = upper)))
  items$given$total <- one_number(total, "total")
  reply <- run("split", items, strict, threads)
  is_more <- reply$figures[2] > items$given$total$values * (1 + 4 * .Machine$double.eps)
  if (is_more && identical(reply$x, items$given$lower$values)) {
    doubt("lower alone does the work %s, which is more than the total", format(reply$figures[2]))
  }
  figures <- `names<-`(as.list(reply$figures[1:3]), c("finish", "work", "work_sooner"))
  shares <- result(items$labels, list(x = reply$x, tied = reply$codes), c(figures, list(index = reply$index)))
  with_times(shares, reply$x, items$given)
}
