\name{bn_kits}
\alias{bn_kits}
\title{The Most Whole Kits}
\description{Finds the least packs that make the most kits from the stock and a budget.
  \code{\link{bn_plan}} takes the same from a data frame.}
\usage{
bn_kits(rate, price, need, budget, stock = NULL, lower = NULL, upper = NULL,
  strict = FALSE, threads = 1)
}
\arguments{
\item{rate}{The size of a pack of each item.}
\item{price}{What a pack costs.}
\item{need}{How much of each item a kit takes; 0 for none.}
\item{budget}{The most that may be spent.}
\item{stock}{How much of each item is on hand. A negative stock is a debt.}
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
bn_kits(c(frame = 1, wheel = 4), c(50, 30), need = c(1, 2), 320, stock = c(wheel = 3))
}
