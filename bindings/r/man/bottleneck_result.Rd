\name{bottleneck_result}
\alias{bottleneck_result}
\alias{print.bottleneck_result}
\alias{plot.bottleneck_result}
\alias{as.data.frame.bottleneck_result}
\title{What the Solvers Return}
\description{A list of the fields that have a value for each item, and then the figures.}
\usage{
\method{print}{bottleneck_result}(x, ...)
\method{plot}{bottleneck_result}(x, main = NULL, xlab = NULL, xlim = NULL, ...)
\method{as.data.frame}{bottleneck_result}(x, row.names = NULL, optional = FALSE, ...)
}
\arguments{
\item{x}{A result.}
\item{row.names}{Row names for the data frame.}
\item{optional}{Ignored.}
\item{main, xlab, xlim}{The title, and the label and range of the axis, in place of the usual ones.}
\item{...}{For \code{print}, passed to \code{format}. For \code{plot}, graphical parameters for the axis.}
}
\details{\code{plot} draws a bar for each item's value or each machine's time, with a dashed line at the
  objective or the finish. The one that limits is orange. A bar ends with its count, or the price of its
  choice. Over 40 bars are numbered, not named. An apportionment shows the seats, summed over a batch, and
  \code{bn_solve_batch} each problem's objective.}
\value{The data frame has a row for each item, or for each problem of a batch.}
\examples{
as.data.frame(bn_apportion(c(red = 170, blue = 110, green = 60), 7, "Webster"))
plot(bn_solve(c(web = 2, db = 1, cache = 5, queue = 4), c(4, 3, 5, 2), 32))
}
