\name{bn_assign}
\alias{bn_assign}
\title{Put Unequal Jobs on Machines}
\description{Gives each job to a machine, in any order, so that the last machine finishes early. The
  problem is NP-hard, so this solver may stop short of the best. Its \code{bound} proves how far short at most.}
\usage{
bn_assign(weight, machines = NULL, time = NULL, speed = NULL, upper = NULL,
  start = NULL, gap = 1e-4, max_steps = 1e7, on_step = NULL, strict = FALSE,
  threads = 1)
}
\arguments{
\item{weight}{The work in each job.}
\item{machines}{The number of machines, unless another argument shows it.}
\item{time, speed}{Each machine's time for a unit of weight, or its speed. A speed of 0 gets nothing.}
\item{upper}{The most jobs on each machine; \code{Inf} for no limit.}
\item{start}{An assignment in use: each job's machine, by its name or its number from 1. It comes back
  as it is, unless an earlier finish is found.}
\item{gap}{The search stops once \code{finish <= bound * (1 + gap)}. 0 asks for the optimum.}
\item{max_steps}{The limit on the search. The default takes a few tenths of a second at most, beyond
  sorting the jobs. Reaching it is no error, and an interrupt stops the search too.}
\item{on_step}{A function of the steps so far and each job's machine in the best assignment yet. It is
  called at the start and at least every 10^6 steps, and stops the search by returning \code{TRUE}.}
\item{strict}{Whether to take decimals at their binary values. See \link{bottleneck-package}.}
\item{threads}{The most threads for a large problem; -1 for every core.}
}
\value{A \link{bottleneck_result}. For each machine it has \code{x}, the number of its jobs; \code{load},
  their weight; and \code{jobs}, their places, with their names. Then come
\item{finish, index}{The latest time of any machine, and the first machine that has it.}
\item{bound}{No assignment finishes earlier than this.}
\item{gap}{\code{finish / bound - 1}.}
\item{proved}{Whether the gap that was asked for is reached.}
\item{steps, status}{The work done, and \code{"OK"}, \code{"STEP_LIMIT"} or \code{"STOPPED"}.}
\item{machine}{The number of each job's machine. A later version may find another assignment.}
}
\seealso{\code{\link{bn_partition}} for items that keep their order; \link{bottleneck-package} for names,
  exactness and errors.}
\examples{
bn_assign(c(api = 5, browser = 9, docs = 2, unit = 4), 2)
}
