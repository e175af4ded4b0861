\name{bn_choose}
\alias{bn_choose}
\title{Choose from Tables}
\description{Picks one choice for each item, so that the least value is greatest within the
  budget.}
\usage{
bn_choose(data = NULL, budget, item, value, price, minimise = FALSE,
  strict = FALSE, threads = 1)
}
\arguments{
\item{data}{A data frame with a row for each choice, or a list with a table for each item.
  \code{item}, \code{value} and \code{price} are looked up among its columns first, and default to
  the columns of those names.}
\item{budget}{The most that may be spent.}
\item{item}{Whose each choice is.}
\item{value}{What each choice gives.}
\item{price}{What each choice costs.}
\item{minimise}{Whether the values are times, so that the largest is made least.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{x}, the place of each item's choice among its own;
  \code{row}, its place among all; its \code{value} and \code{price}; and the figures of
  \code{\link{bn_solve}}.}
\seealso{\code{\link{bn_choose_nested}} for items that run one after another; \link{bottleneck-package} for names, exactness and errors.}
\examples{
runs <- data.frame(
  model = c("sea", "sea", "sea", "air", "air"),
  seconds = c(90, 50, 30, 70, 40), cores = c(16, 32, 64, 32, 64)
)
bn_choose(runs, 100, item = model, value = seconds, price = cores, minimise = TRUE)
}
