\name{bottleneck_result}
\alias{bottleneck_result}
\alias{print.bottleneck_result}
\alias{as.data.frame.bottleneck_result}
\title{What the Solvers Return}
\description{A list of the fields that have a value for each item, and then the figures.}
\usage{
\method{print}{bottleneck_result}(x, ...)
\method{as.data.frame}{bottleneck_result}(x, row.names = NULL, optional = FALSE, ...)
}
\arguments{
\item{x}{A result.}
\item{row.names}{Row names for the data frame.}
\item{optional}{Ignored.}
\item{...}{For \code{print}, passed to \code{format}.}
}
\value{The data frame has a row for each item, or for each problem of a batch.}
\examples{
as.data.frame(bn_apportion(c(red = 170, blue = 110, green = 60), 7, "Webster"))
}
