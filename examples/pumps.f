C     Three pumping stations in series. How much flow does each budget
C     buy?
      PROGRAM PUMPS
      DOUBLE PRECISION FLOW(3), PRICE(3), BUDGET, BEST
      INTEGER X(3), INFO, K
      DATA FLOW /12.5D0, 20D0, 8D0/, PRICE /40D0, 75D0, 22D0/
      PRINT '(A)', ' BUDGET   FLOW  PUMPS'
      DO 10 K = 1, 4
        BUDGET = 250*K
        CALL DBNECK(0, 3, FLOW, PRICE, BUDGET, X, BEST, INFO)
        IF (INFO .NE. 0) STOP 1
        PRINT '(2F7.1, 3I3)', BUDGET, BEST, X
   10 CONTINUE
      END
