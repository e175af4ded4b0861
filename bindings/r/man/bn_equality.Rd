\name{bn_equality}
\alias{bn_equality}
\title{Spend a Budget Exactly}
\description{As \code{\link{bn_solve}}, with nothing left. The numbers must be whole, the prices
  positive, and the least price at most 10^7 times their greatest common divisor.}
\usage{
bn_equality(rate, price, budget, lower = NULL, threads = 1)
}
\arguments{
\item{rate}{What one unit of each item gives. Positive.}
\item{price}{What one unit of each item costs.}
\item{budget}{The amount to spend.}
\item{lower}{The least count of each item.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{x}, the counts; \code{objective}, the least value;
  \code{spent}; \code{next_budget}, the least cost of a higher objective, or \code{NA}; and
  \code{index}, the first item that limits.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
bn_equality(c(pizza = 3, cake = 12), c(895, 1450), 6480)
}
