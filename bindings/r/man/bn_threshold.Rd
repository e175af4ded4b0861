\name{bn_threshold}
\alias{bn_threshold}
\title{The Threshold Algorithm}
\description{Comes down to an optimum a unit at a time, as in Zhang Bao-kang, "The primal and
  threshold algorithms for a bottleneck problem with an inequality". It can be interrupted.
  \code{\link{bn_solve}} is the one for real sizes.}
\usage{
bn_threshold(rate, price, budget, max_steps = 1e7, on_step = NULL,
  strict = FALSE)
}
\arguments{
\item{rate}{What one unit of each item gives. Positive.}
\item{price}{What one unit of each item costs.}
\item{budget}{The most that may be spent.}
\item{max_steps}{The most steps to take.}
\item{on_step}{A function of the step, from 0, and the point. It stops the walk by returning
  \code{TRUE}.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
}
\value{A \link{bottleneck_result} with \code{x}, the counts; \code{objective}, the least value;
  \code{spent}; \code{next_budget}, the least cost of a higher objective, or \code{NA}; and
  \code{index}, the first item that limits; \code{steps}; and \code{status}, which is \code{"OK"},
  \code{"STOPPED"} or \code{"STEP_LIMIT"}.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
rate <- c(cut = 2, weld = 1, paint = 5, pack = 4)
price <- c(4, 3, 5, 2)
bn_threshold(rate, price, 32)
}
