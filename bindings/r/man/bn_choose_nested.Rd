\name{bn_choose_nested}
\alias{bn_choose_nested}
\title{Lay Out a Coupled Model}
\description{Picks a number of processors for each component, so that the whole takes the least time.
  Components run side by side, or one after another on the same processors.}
\usage{
bn_choose_nested(data = NULL, budget, layout, item, value, price,
  strict = FALSE, threads = 1)
}
\arguments{
\item{data}{The tables, as for \code{\link{bn_choose}}.}
\item{budget}{The number of processors.}
\item{layout}{A string that names each item once, such as \code{"((ice | land) + air) | sea"}. \code{|}
  joins those that run side by side, and \code{+} those that run one after another. One group cannot
  have both. Tables without names are called 1, 2 and so on.}
\item{item}{Whose each choice is.}
\item{value}{The time of each choice.}
\item{price}{The processors of each choice, a whole number.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{x}, \code{row}, \code{value} and \code{price} as in
  \code{\link{bn_choose}}, and \code{offset}, each item's first processor. That counts from 0, as MPI ranks
  do. \code{objective} is the time of the whole, \code{spent} its processors, and \code{next_budget} the
  fewest that give a shorter time.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
runs <- data.frame(
  model = c("ice", "ice", "air", "air", "sea", "sea"),
  seconds = c(20, 12, 70, 40, 90, 50), cores = c(32, 64, 32, 64, 16, 32)
)
bn_choose_nested(runs, 100, "(ice + air) | sea", item = model, value = seconds, price = cores)
}
