\name{bn_solve}
\alias{bn_solve}
\title{The Most That a Budget Buys}
\description{Maximises \code{min(rate * x)} over whole \code{x} with \code{sum(price * x) <=
  budget}, and gives the least such \code{x}.}
\usage{
bn_solve(rate, price, budget, lower = NULL, upper = NULL,
  spend_leftover = FALSE, strict = FALSE, threads = 1)
}
\arguments{
\item{rate}{What one unit of each item gives. Positive.}
\item{price}{What one unit of each item costs.}
\item{budget}{The most that may be spent.}
\item{lower}{The least count of each item.}
\item{upper}{The greatest count of each item; \code{Inf} for none.}
\item{spend_leftover}{Whether to go on buying, always for the item with the lowest value, until
  nothing more fits.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{x}, the counts; \code{objective}, the least value;
  \code{spent}; \code{next_budget}, the least cost of a higher objective, or \code{NA}; and
  \code{index}, the first item that limits.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
rate <- c(cut = 2, weld = 1, paint = 5, pack = 4)
price <- c(4, 3, 5, 2)
bn_solve(rate, price, 32)
bn_solve(rate, price, 32, upper = c(weld = 3))
}
