\name{bn_apportion}
\alias{bn_apportion}
\alias{bn_apportion_batch}
\title{Share Out Seats in Proportion}
\description{Gives each seat to the strongest claim under a divisor method or by largest
  remainders. Claims are compared exactly. \code{bn_apportion_batch} does so for many districts or polls.}
\usage{
bn_apportion(weight, seats, method, lower = NULL, upper = NULL, strict = FALSE,
  threads = 1, threshold = 0, first_divisor = NULL)
bn_apportion_batch(weight, seats, method, lower = NULL, upper = NULL, strict = FALSE,
  threads = 1, threshold = 0, first_divisor = NULL)
}
\arguments{
\item{weight}{The votes or the population of each item. In a batch, a table with a row for each
  problem, or one vector for all.}
\item{seats}{The number of seats, up to 10^14. In a batch, that of each problem or one for all.}
\item{method}{In any letter case: \code{"Adams"} (\code{"smallest divisors"}), \code{"Dean"}
  (\code{"harmonic mean"}), \code{"Hill"} (\code{"Huntington-Hill"}, \code{"equal proportions"},
  \code{"geometric mean"}), \code{"Webster"} (\code{"Sainte-Lague"}, \code{"major fractions"}),
  \code{"D'Hondt"} (\code{"Jefferson"}, \code{"greatest divisors"}), \code{"Hare"} (\code{"Hamilton"},
  \code{"largest remainder"}) or \code{"Droop"}.}
\item{threshold}{An item with less than this share of the total weight, from 0 to 1, counts as having none.}
\item{first_divisor}{For Webster: replaces the 1 in the divisors 1, 3, 5. From 1 to 2.}
\item{lower}{The least seats of each item. It is a floor, and not seats on top of its share.}
\item{upper}{The greatest count of each item; \code{Inf} for none.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\details{Hare and Droop keep their quota when a bound holds an item, so the other items then gain or lose
  seats equally and not in proportion. Droop also strays where the weights are small beside the seats, as
  percentages are. A warning says when an item is over one seat (Hare) or two (Droop) from its proportion
  among the items that no bound holds. Webster keeps to the proportions.}
\value{A \link{bottleneck_result} with \code{x}, the seats; \code{tied}, which is 1 for an item
  that won the last tie by coming first and -1 for one that lost it; \code{least} and \code{most},
  strictly between which any divisor gives \code{x}, or which are both the quota; and \code{index},
  who would get one more seat. In a batch, \code{x} and \code{tied} have a row for each problem.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
bn_apportion(c(red = 720, blue = 720, green = 120), 7, "D'Hondt")
}
