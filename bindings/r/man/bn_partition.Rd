\name{bn_partition}
\alias{bn_partition}
\title{Cut a Sequence into Balanced Runs}
\description{Gives each machine the next run of the items, so that the last machine finishes as early
  as possible. Among the best cuts it picks even ones.}
\usage{
bn_partition(weight, machines = NULL, time = NULL, speed = NULL, size = NULL,
  room = NULL, lower = NULL, upper = NULL, strict = FALSE, threads = 1)
}
\arguments{
\item{weight}{The work in each item, in their order.}
\item{machines}{The number of machines, unless another argument shows it.}
\item{time, speed}{Each machine's time for a unit of weight, or its speed. A speed of 0 gets nothing.}
\item{size, room}{The sizes of a machine's items must fit its room, which may be \code{Inf}.}
\item{lower, upper}{The least and the most items on each machine.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result}. For each machine it has \code{x}, the number of its items;
  \code{first} and \code{last}, their places; and \code{load}, their weight. \code{finish} is the latest
  time, \code{index} the first machine that has it, and \code{machine} that of each item.}
\seealso{\code{\link{bn_assign}} for items in any order; \link{bottleneck-package} for names, exactness and errors.}
\examples{
bn_partition(c(4, 1, 1, 2, 3, 1), speed = c(fast = 2, slow = 1))
}
