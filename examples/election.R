# A council of 15 seats under two methods. The votes are made up.
library(bottleneck)

votes <- c(Greens = 18420, Labour = 41305, Liberals = 9877, Farmers = 3120, Unionists = 35016)
seats <- sapply(c("D'Hondt", "Sainte-Lague"), function(method) bn_apportion(votes, 15, method)$x)
print(cbind(votes, seats))
