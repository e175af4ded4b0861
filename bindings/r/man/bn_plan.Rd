\name{bn_plan}
\alias{bn_plan}
\title{Plan a Purchase from a Bill of Materials}
\description{As \code{\link{bn_solve_multi}}, with stock and recipes. Without \code{need}, an
  item's value is \code{stock + rate * x}. With it, the value is the whole kits that the item
  serves.}
\usage{
bn_plan(rate, price, budget, need = NULL, stock = NULL, lower = NULL,
  upper = NULL, item = NULL, data = NULL, spend_leftover = FALSE,
  strict = FALSE, threads = 1)
}
\arguments{
\item{rate}{What one unit of each item gives. Positive.}
\item{price}{A matrix or data frame with a row for each item and a column for each budget; with
  one budget, a vector will do.}
\item{budget}{The most that may be spent of each budget; \code{Inf} for no limit.}
\item{need}{How much of each item a kit takes; 0 for none.}
\item{stock}{How much of each item is on hand. A negative stock is a debt.}
\item{lower}{The least count of each item.}
\item{upper}{The greatest count of each item; \code{Inf} for none.}
\item{item}{The items' names; by default the row names of \code{data}.}
\item{data}{A data frame with a row for each item. The arguments for each item are looked up among
  its columns first, and one that is not given is the column of its own name, if there is one.}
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
bill <- data.frame(
  item = c("oak", "oil", "screws"), pack = c(2.4, 0.75, 200), price = c(31.9, 18.45, 9.99),
  need = c(5.35, 0.086, 28), stock = c(9.6, 0.86, -60)
)
bn_plan(rate = pack, budget = 900, data = bill)
}
