\name{bn_min_budget}
\alias{bn_min_budget}
\title{The Cost of a Target}
\description{Finds the least \code{x} with \code{min(rate * x) >= target}. Its \code{spent} is the
  budget that it needs.}
\usage{
bn_min_budget(rate, price, target, lower = NULL, upper = NULL, strict = FALSE,
  threads = 1, need = NULL, stock = NULL)
}
\arguments{
\item{rate}{What one unit of each item gives. Positive.}
\item{price}{What one unit of each item costs.}
\item{target}{The level that every item must reach.}
\item{need, stock}{As for \code{\link{bn_plan}}. With \code{need}, the target is a number of kits.}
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
rate <- c(cut = 2, weld = 1, paint = 5, pack = 4)
price <- c(4, 3, 5, 2)
bn_min_budget(rate, price, 10)
}
