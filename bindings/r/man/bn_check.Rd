\name{bn_check}
\alias{bn_check}
\title{Is a Plan Optimal?}
\description{Judges any \code{x} by the condition of Zhang Bao-kang, "The primal and threshold
  algorithms for a bottleneck problem with an inequality".}
\usage{
bn_check(rate, price, budget, x, lower = NULL, upper = NULL, strict = FALSE,
  threads = 1)
}
\arguments{
\item{rate}{What one unit of each item gives. Positive.}
\item{price}{What one unit of each item costs.}
\item{budget}{The most that may be spent.}
\item{x}{The count of each item.}
\item{lower}{The least count of each item.}
\item{upper}{The greatest count of each item; \code{Inf} for none.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{status}, which is \code{"OK"}, \code{"NOT_OPTIMAL"}
  or \code{"INFEASIBLE"}; \code{role}, whether each item is limiting, needed in full or has units
  to spare; and the figures of \code{\link{bn_solve}}.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
rate <- c(cut = 2, weld = 1, paint = 5, pack = 4)
price <- c(4, 3, 5, 2)
bn_check(rate, price, 32, x = c(3, 3, 1, 1))
}
