C     The LAPACK-style routines, with no interface block. Built with
C     floating-point traps on, and again with 8-byte INTEGERs.
#ifdef WIDE
#define DBNECK DBNECK_64
#define SBNECK SBNECK_64
#define IBNECK IBNECK_64
#define DBNECK_SPLIT DBNECK_SPLIT_64
#define SBNECK_SPLIT SBNECK_SPLIT_64
#define IBNECK_SPLIT IBNECK_SPLIT_64
#define DBNECK_ASSIGN DBNECK_ASSIGN_64
#define SBNECK_ASSIGN SBNECK_ASSIGN_64
#define IBNECK_ASSIGN IBNECK_ASSIGN_64
#endif
      PROGRAM TEST77
      DOUBLE PRECISION DC(4), DA(4), DF
      REAL SC(4), SA(4), SF
      INTEGER IC(4), IA(4), IF, X(4), FIRST(4), INFO, JOB
      DATA DC /2D0, 1D0, 5D0, 4D0/, DA /4D0, 3D0, 5D0, 2D0/
      DATA SC /.2, .1, .5, .4/, SA /.4, .3, .5, .2/
      DATA IC /2, 1, 5, 4/, IA /4, 3, 5, 2/, FIRST /2, 3, 2, 3/
C
      DO 10 JOB = 0, 3
        CALL DBNECK(JOB, 4, DC, DA, 32D0, X, DF, INFO)
        CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.FIRST(JOB+1), 1)
        CALL EXPECT(X(2).EQ.4 .AND. NINT(DF).EQ.4, 2)
        CALL SBNECK(JOB, 4, SC, SA, 3.2, X, SF, INFO)
        CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.FIRST(JOB+1), 3)
        CALL EXPECT(X(2).EQ.4 .AND. NINT(10*SF).EQ.4, 4)
        CALL IBNECK(JOB, 4, IC, IA, 32, X, IF, INFO)
        CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.FIRST(JOB+1), 5)
        CALL EXPECT(X(2).EQ.4 .AND. IF.EQ.4, 6)
   10 CONTINUE
C     The tolerance is in ulps of REAL: a cost of 1 fits 4 below, not 5.
      SA(1) = 1
      CALL SBNECK(0, 1, SC, SA, 1 - 4*2.0**(-24), X, SF, INFO)
      CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.1, 7)
      CALL SBNECK(0, 1, SC, SA, 1 - 5*2.0**(-24), X, SF, INFO)
      CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.0, 8)
C     The tolerance is never worth a unit.
      DO 20 JOB = 0, 3, 3
        SC(1) = 1
        SC(2) = 1
        SA(2) = 2
        CALL SBNECK(JOB, 2, SC, SA, 6300000., X, SF, INFO)
        CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.2100000, 17)
        CALL EXPECT(X(2).EQ.2100000, 18)
        CALL SBNECK(JOB, 2, SC, SA, 16777214., X, SF, INFO)
        CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.5592404, 19)
        CALL EXPECT(X(2).EQ.5592404 + JOB/3, 20)
C       This budget may have been 33554433, which buys one more of each.
        X(1) = -7
        CALL SBNECK(JOB, 2, SC, SA, 33554432., X, SF, INFO)
        CALL EXPECT(INFO.EQ.4 .AND. X(1).EQ.-7, 21)
        SC(1) = 1.0/3
        SC(2) = SC(1)
        CALL SBNECK(JOB, 2, SC, SA, 6300000., X, SF, INFO)
        CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.2100000, 22)
        CALL SBNECK(JOB, 1, SA, SC, 100., X, SF, INFO)
        CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.300, 23)
   20 CONTINUE
C
      X(1) = -7
      CALL IBNECK(4, 4, IC, IA, 32, X, IF, INFO)
      CALL EXPECT(INFO.EQ.-1, 9)
      CALL IBNECK(0, 0, IC, IA, 32, X, IF, INFO)
      CALL EXPECT(INFO.EQ.-2, 10)
      CALL IBNECK(0, 4, IC, IA, -1, X, IF, INFO)
      CALL EXPECT(INFO.EQ.-5, 11)
      CALL DBNECK(1, 4, DC, DA, 1D12, X, DF, INFO)
      CALL EXPECT(INFO.EQ.2, 12)
      SC(1) = 1E38
      CALL SBNECK(0, 1, SC, SA, 9.0, X, SF, INFO)
      CALL EXPECT(INFO.EQ.1, 13)
      IA(4) = -1
      CALL IBNECK(0, 4, IC, IA, 32, X, IF, INFO)
      CALL EXPECT(INFO.EQ.-4, 14)
      IC(4) = 0
      CALL IBNECK(0, 4, IC, IA, 32, X, IF, INFO)
      CALL EXPECT(INFO.EQ.-3 .AND. X(1).EQ.-7, 15)
      CALL DBNECK(0, 1, DC, DA, 4D10, X, DF, INFO)
#ifdef WIDE
      CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.10000000000, 16)
#else
      CALL EXPECT(INFO.EQ.1 .AND. X(1).EQ.-7, 16)
#endif
      CALL SPLITS
      CALL JOBS
      END
C
      SUBROUTINE SPLITS
      DOUBLE PRECISION DC(2), DF
      REAL SC(2), SA(2), SF
      INTEGER IC(4), IS(4), IF, X(4), TIED(4), INFO
      DATA DC /9D0, 1D0/, IC /4*1/, IS /2, 0, 0, 2/
      CALL DBNECK_SPLIT(0, 2, DC, DC, DC, 12D0, X, TIED, DF, INFO)
      CALL EXPECT(INFO.EQ.0 .AND. X(2).EQ.11 .AND. NINT(DF).EQ.11, 30)
      CALL IBNECK_SPLIT(2, 4, IC, IC, IS, 10, X, TIED, IF, INFO)
      CALL EXPECT(X(2).EQ.4 .AND. IF.EQ.4 .AND. TIED(3).EQ.-1, 31)
C     As a REAL, 25 of these fall short of 1.
      SA(1) = NEAREST(1.0/25, -1.0)
      SA(2) = SA(1)
      SC(1) = 1.0/3
      SC(2) = 1
      CALL SBNECK_SPLIT(1, 2, SC, SA, SA, 1.0, X, TIED, SF, INFO)
      CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.19 .AND. X(2).EQ.6, 32)
      CALL SBNECK_SPLIT(0, 2, SC, SA, SA, 3.0, X, TIED, SF, INFO)
      CALL EXPECT(X(1).EQ.3 .AND. TIED(2).EQ.-1, 33)
      CALL IBNECK_SPLIT(1, 2, IC, IS(2), IS, 10, X, TIED, IF, INFO)
      CALL EXPECT(INFO.EQ.5 .AND. X(1).EQ.3, 34)
      CALL IBNECK_SPLIT(0, 4, IC, IC, IS, -1, X, TIED, IF, INFO)
      CALL EXPECT(INFO.EQ.-6, 35)
      IS(2) = -1
      CALL IBNECK_SPLIT(3, 4, IC, IC, IS, 10, X, TIED, IF, INFO)
      CALL EXPECT(INFO.EQ.-5, 36)
      END
C
      SUBROUTINE JOBS
      DOUBLE PRECISION DW(60), DC(2), DF, DB
      REAL SW(5), SF, SB
      INTEGER IW(5), IC(2), IF, IB, X(60), INFO, I
      DATA SW /.3, .3, .2, .2, .2/, IW /3, 3, 2, 2, 2/
      DATA DC /1D0, 0D0/, IC /5, 1/
      CALL SBNECK_ASSIGN(0, 5, 2, SW, SW, 0., X, SF, SB, INFO)
      CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.X(2) .AND. X(1)+X(3).EQ.3, 40)
      CALL EXPECT(NINT(100*SF).EQ.60 .AND. NINT(100*SB).EQ.60, 41)
      CALL IBNECK_ASSIGN(1, 5, 2, IW, IC, 0D0, X, IF, IB, INFO)
      CALL EXPECT(INFO.EQ.0 .AND. X(1).EQ.2 .AND. IF.EQ.10, 42)
      CALL IBNECK_ASSIGN(0, 5, 2, IW, IC, .5D0, X, IF, IB, INFO)
      CALL EXPECT(INFO.EQ.0 .AND. IF.EQ.7 .AND. IB.EQ.6, 43)
C     The step limit is no error.
      DO 10 I = 1, 60
        DW(I) = SQRT(I + .5D0)
   10 CONTINUE
      CALL DBNECK_ASSIGN(0, 60, 13, DW, DC, 0D0, X, DF, DB, INFO)
      CALL EXPECT(INFO.EQ.0 .AND. DB.LT.DF .AND. DF.LT.1.001*DB, 44)
C
      X(1) = -7
      CALL DBNECK_ASSIGN(2, 5, 2, DW, DC, 0D0, X, DF, DB, INFO)
      CALL EXPECT(INFO.EQ.-1, 45)
      CALL DBNECK_ASSIGN(0, 0, 2, DW, DC, 0D0, X, DF, DB, INFO)
      CALL EXPECT(INFO.EQ.-2, 46)
      CALL DBNECK_ASSIGN(0, 5, 0, DW, DC, 0D0, X, DF, DB, INFO)
      CALL EXPECT(INFO.EQ.-3, 47)
      CALL DBNECK_ASSIGN(1, 5, 2, DW, DC, 0D0, X, DF, DB, INFO)
      CALL EXPECT(INFO.EQ.-5, 48)
      CALL DBNECK_ASSIGN(0, 5, 2, DW, DC, -1D0, X, DF, DB, INFO)
      CALL EXPECT(INFO.EQ.-6, 49)
      SW(1) = 3E38
      SW(2) = 3E38
      CALL SBNECK_ASSIGN(0, 2, 1, SW, SW, 0., X, SF, SB, INFO)
      CALL EXPECT(INFO.EQ.1, 50)
      IW(2) = -1
      CALL IBNECK_ASSIGN(0, 5, 2, IW, IC, 0D0, X, IF, IB, INFO)
      CALL EXPECT(INFO.EQ.-4 .AND. X(1).EQ.-7, 51)
      END
C
      SUBROUTINE EXPECT(HOLDS, NUMBER)
      LOGICAL HOLDS
      INTEGER NUMBER
      IF (HOLDS) RETURN
      PRINT *, 'failed: check', NUMBER
      STOP 1
      END
