\name{bn_apportion}
\alias{bn_apportion}
\title{Share Out Seats in Proportion}
\description{Gives each seat to the strongest claim under a divisor method. Claims are compared
  exactly.}
\usage{
bn_apportion(weight, seats, method, lower = NULL, upper = NULL, strict = FALSE,
  threads = 1)
}
\arguments{
\item{weight}{The votes or the population of each item.}
\item{seats}{The number of seats, up to 10^14.}
\item{method}{In any letter case: \code{"Adams"} (\code{"smallest divisors"}), \code{"Dean"}
  (\code{"harmonic mean"}), \code{"Hill"} (\code{"Huntington-Hill"}, \code{"equal proportions"}),
  \code{"Webster"} (\code{"Sainte-Lague"}) or \code{"D'Hondt"} (\code{"Jefferson"}).}
\item{lower}{The least count of each item.}
\item{upper}{The greatest count of each item; \code{Inf} for none.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{x}, the seats; \code{tied}, which is 1 for an item
  that won the last tie by coming first and -1 for one that lost it; \code{least} and \code{most},
  between which any divisor gives \code{x}; and \code{index}, who would get one more seat.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
bn_apportion(c(red = 720, blue = 720, green = 120), 7, "D'Hondt")
}
