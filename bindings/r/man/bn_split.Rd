\name{bn_split}
\alias{bn_split}
\title{Split Work to Finish Soonest}
\description{Hands each unit of work to the item that would finish it first, until the total is
  covered.}
\usage{
bn_split(total, time = NULL, speed = NULL, work = NULL, setup = NULL,
  lower = NULL, upper = NULL, strict = FALSE, threads = 1)
}
\arguments{
\item{total}{The work to be done.}
\item{time}{The time that each item takes for a unit.}
\item{speed}{In place of \code{time}: the work that each item does in a unit of time, or its
  capacity. A speed of 0 gets nothing.}
\item{work}{The work that a unit of each item does; by default 1.}
\item{setup}{The time before each item can start.}
\item{lower}{The least count of each item.}
\item{upper}{The greatest count of each item; \code{Inf} for none.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result} with \code{x}, the units; \code{tied}, which is 1 for an item
  that won the last tie by coming first and -1 for one that lost it; \code{finish}; \code{work};
  \code{work_sooner}, the most that can be done earlier; and \code{index}, the first item that
  ends last.}
\seealso{\link{bottleneck-package} for names, exactness and errors.}
\examples{
bn_split(12, speed = c(small = 312, medium = 518, large = 1024))
}
