\name{bn_solve_batch}
\alias{bn_solve_batch}
\title{Many Problems in One Call}
\description{As \code{\link{bn_solve}} for each of many problems, which share the bounds. The
  first that is refused gives the error.}
\usage{
bn_solve_batch(rate, price, budget, lower = NULL, upper = NULL,
  spend_leftover = FALSE, strict = FALSE, threads = 1)
}
\arguments{
\item{rate}{A vector for all the problems, or a matrix with a row for each problem and a column
  for each item.}
\item{price}{Likewise.}
\item{budget}{One for each problem, or one for all.}
\item{lower}{The least count of each item.}
\item{upper}{The greatest count of each item; \code{Inf} for none.}
\item{spend_leftover}{Whether to go on buying, always for the item with the lowest value, until
  nothing more fits.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{x}, a matrix with a row for each problem, and a
  vector for each figure of \code{\link{bn_solve}}.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
rate <- c(cut = 2, weld = 1, paint = 5, pack = 4)
price <- c(4, 3, 5, 2)
sweep <- bn_solve_batch(rate, price, 0:80)
plot(0:80, sweep$objective, type = "s", xlab = "budget", ylab = "throughput")
}
