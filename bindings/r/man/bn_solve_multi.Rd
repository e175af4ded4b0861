\name{bn_solve_multi}
\alias{bn_solve_multi}
\title{Several Budgets at Once}
\description{As \code{\link{bn_solve}}, within every budget. A budget binds when its
  \code{next_budget} is above it.}
\usage{
bn_solve_multi(rate, price, budget, lower = NULL, upper = NULL, strict = FALSE,
  threads = 1)
}
\arguments{
\item{rate}{What one unit of each item gives. Positive.}
\item{price}{A matrix or data frame with a row for each item and a column for each budget; with
  one budget, a vector will do.}
\item{budget}{The most that may be spent of each budget; \code{Inf} for no limit.}
\item{lower}{The least count of each item.}
\item{upper}{The greatest count of each item; \code{Inf} for none.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{x}, the counts; \code{objective}, the least value;
  \code{spent}; \code{next_budget}, the least cost of a higher objective, or \code{NA}; and
  \code{index}, the first item that limits.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
price <- cbind(cpus = c(4, 2), gpus = c(0, 1))
bn_solve_multi(c(web = 10, model = 25), price, c(cpus = 64, gpus = 4))
}
