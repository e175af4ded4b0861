# Four districts in Norway's election of 2021. The law is Sainte-Lague with a first divisor of 1.4.
# The votes are those of each district's six largest parties, in order, from
# github.com/Project-Lavinia/Lavinia-api. The levelling seats are left out.
library(bottleneck)

votes <- rbind(
  Hedmark = c(38136, 32286, 12191, 9696, 7902, 3876),
  Buskerud = c(40575, 31544, 23068, 17509, 8062, 5207),
  Rogaland = c(61992, 57969, 43382, 26955, 20859, 13261),
  Finnmark = c(12228, 7157, 4950, 4220, 2664, 2415)
)
colnames(votes) <- c("1st", "2nd", "3rd", "4th", "5th", "6th")
seats <- c(Hedmark = 6, Buskerud = 7, Rogaland = 13, Finnmark = 4)

official <- bn_apportion_batch(votes, seats, "Sainte-Lague", first_divisor = 1.4)$x
print(official)
cat("A first divisor of 1 would change:\n")
print(bn_apportion_batch(votes, seats, "Sainte-Lague")$x - official)
