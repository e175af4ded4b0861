\name{bottleneck-package}
\alias{bottleneck-package}
\alias{bottleneck}
\title{Exact Solvers for Integer Bottleneck Problems}
\description{
\tabular{ll}{
What is the most that a budget buys? \tab \code{\link{bn_solve}} \cr
How are seats shared out in proportion? \tab \code{\link{bn_apportion}} \cr
How is work split so that it ends soonest? \tab \code{\link{bn_split}} \cr
How is a sequence cut into balanced runs? \tab \code{\link{bn_partition}} \cr
Which machine should take each job? \tab \code{\link{bn_assign}} \cr
What should be bought for a bill of materials? \tab \code{\link{bn_plan}} \cr
Which row of each table is best? \tab \code{\link{bn_choose}} \cr
How are a coupled model's processors laid out? \tab \code{\link{bn_choose_nested}} \cr
What does a target cost? \tab \code{\link{bn_min_budget}}
}
}
\section{Names}{
An argument with a number for each item may be one number for all. Named vectors are matched by
name, and the results have the same names. A named \code{lower}, \code{upper}, \code{stock} or
\code{setup} may leave items out. Indices start at 1. A table is turned if its names, or those of its
dimensions, show that it lies the other way round. Names that cannot be matched are an error. A likely
slip, such as a misspelt column, gives a warning of the class \code{bottleneck_warning}.
}
\section{Exactness}{
R has no 64-bit integers. If all the numbers in a call are whole and at most 2^53, it is solved
exactly. A figure above 2^53 is then rounded on its way back, and such a count is an error.

Other calls compare with a tolerance of 4 units in the last place, so that three items at 0.1 fit a
budget of 0.3. \code{strict = TRUE} turns that off. Their counts end at 10^14.
}
\section{Errors}{
Each error has the class \code{bottleneck_error} and one for its cause, such as
\code{bottleneck_infeasible}, \code{bottleneck_overflow} or \code{bottleneck_bad_weight}. Its
\code{status} is the name in the C library, and its \code{index} is the element at fault or \code{NA}.
A missing value is an error that names its place.
}
\examples{
tryCatch(bn_solve(c(cut = 2, weld = NA), 1, 10), bottleneck_error = conditionMessage)
}
