(** The constants of src/ that the proofs rest on, under their names there. Where a name has several
    values, a suffix in small letters tells them apart. tests/system/test_proved_constants.py
    compares the two sides, so each definition stays on one line and uses only numbers, [rnd] and [+
    - * / ^]. *)
From Bottleneck Require Export Doubles.

(** * Lemma 1 *)
Definition ROUNDER := 3 * 2^51.
Definition ROUNDER_unsigned := 2^52.

(** * Lemma 2 *)
(** The double nearest to 1.00001. *)
Definition SUM_MARGIN := 1 + 45035996274 / 2^52.
Definition CLEAR_OF_UNDERFLOW := 1e18.
Definition SPARE_UNITS := 3.

(** * Lemmas 3 to 5 *)
Definition MAX_LANE_COUNT := 1e14.
Definition SMALL_QUOTIENT := 2^49.
Definition SAFELY_NORMAL := rnd 1e-290.
Definition LEAST_RATE_PER_NEED := rnd (1e20 * SAFELY_NORMAL).
Definition LANE_LIMIT_doubles := rnd 1e300.
Definition LANE_LIMIT_integers := 2^51.
Definition TOLERANCE_doubles := 4%nat.
Definition TOLERANCE_integers := 0%nat.
Definition UNWRAPPED := 2^62.
Definition JUST_BELOW := 1 - 9 / 2^53.
(** The climb's limit. *)
Definition MAX_COUNT := 1e13.

(** * Lemmas 6 and 7 *)
Definition BLOCK := 1024%Z.
Definition QUANTUM_PER_SHIFTER := 1 / 2^95.
Definition LEAST_PRICE_PER_SHIFTER := 1 / 2^43.
Definition SHIFTERS_start := rnd 1e-230.
Definition SHIFTERS_end := rnd 1e290.
Definition WHOLE_SUMS := 2^53.
Definition SPLITTER := 2^27 + 1.

(** * Lemma 8 *)
Definition DOUBT_ordinals := 19%nat.
Definition DOUBT_amount := 0.
Definition NEAR := 2^50.
Definition MAX_SEATS := 1e14.

(** * Lemma 10 *)
Definition DOUBT_leftover := 64 / 2^52.
Definition MAX_UNITS := 24%nat.

(** * Those whose arguments are in prose alone *)
Definition EXTREME := rnd 1e150.
Definition HIGH_VALUE := rnd 1e290.
Definition LARGEST_TRUSTED := rnd 1e280.
Definition LEADING_BITS := 112.
Definition LIMBS := 35.
Definition MAX_PARTS := 64.
Definition NEAR_ORDINALS := 8.
