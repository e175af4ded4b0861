(** Lemma 3: the least count for a level is the whole number nearest to the line, or the next. *)
From Bottleneck Require Export Whole Bounds.

Lemma whole_lt j k : whole j -> whole k -> j < k -> j + 1 <= k.
Proof. intros [a ->] [b ->] H%lt_IZR. rewrite <- plus_IZR. apply IZR_le. lia. Qed.

Lemma whole_plus j k : whole j -> whole k -> whole (j + k).
Proof. intros [a ->] [b ->]. now rewrite <- plus_IZR. Qed.

(** What [reach_by] gives for the [units] on the line, and what it should give. *)
Definition nearest_or_next (reaches : R -> Prop) units lower count :=
  let guess := IZR (ZnearestE (Rmax units lower)) in
  reaches guess /\ count = guess \/ ~ reaches guess /\ count = guess + 1.

Definition is_least (reaches : R -> Prop) lower count :=
  lower <= count /\ reaches count /\ forall k, whole k -> lower <= k < count -> ~ reaches k.

Lemma close_guess reaches units lower count : whole lower -> 0 <= lower ->
  (forall k, whole k -> 0 <= k <= units - / 2 -> ~ reaches k) ->
  (forall k, whole k -> 1 <= k -> units + / 2 <= k <= Rmax units lower + 2 -> reaches k) ->
  nearest_or_next reaches units lower count -> is_least reaches lower count.
Proof.
  unfold nearest_or_next. intros W L Short Enough.
  generalize (nearest_half (Rmax units lower)) (max_cases units lower).
  assert (G := whole_IZR (ZnearestE (Rmax units lower))). set (guess := IZR (ZnearestE _)) in *.
  intros Half Max.
  assert (lower <= guess) by (apply Rnot_lt_le; intros ?%whole_lt; auto; lra).
  assert (Below : forall k, whole k -> lower <= k < guess -> ~ reaches k).
  { intros k K [? ?%whole_lt]; auto. apply Short; [exact K|lra]. }
  intros [[R ->]|[R ->]]; repeat split; auto; try lra.
  - apply Enough; [apply whole_plus; auto|lra..].
  - intros k K [? U]. destruct (Req_dec k guess) as [->|]; [exact R|]. apply Below; [exact K|].
    split; [easy|]. apply Rnot_le_lt. intros [?%whole_lt|]; auto; lra.
Qed.

(** * The tests that the code makes *)

(** What the theorems below ask of an item. *)
Definition is_small rate need stock lower level :=
  level * need + Rabs stock <= MAX_LANE_COUNT * rate /\ 0 <= lower <= MAX_LANE_COUNT.

Lemma safely_normal : MIN_POSITIVE <= SAFELY_NORMAL.
Proof.
  rewrite <- (rnd_id MIN_POSITIVE) by now apply double_pow2. apply rnd_le. unfold MIN_POSITIVE.
  simpl. lra.
Qed.

(** [LanePlan::of] *)
Theorem scan_test level greatest_need stock_size least_rate greatest_lower rate need stock lower :
  0 <= level -> 0 <= need <= greatest_need -> Rabs stock <= stock_size -> 0 < least_rate <= rate ->
  0 <= lower <= greatest_lower -> double stock_size ->
    on_grid (level * greatest_need) \/ 1 <= least_rate ->
  count_at level greatest_need stock_size least_rate greatest_lower < MAX_LANE_COUNT ->
  is_small rate need stock lower level.
Proof.
  intros T N S C L F Clear.
  destruct (count_at_is_a_bound _ _ _ _ _ _ _ _ _ T N S C L F Clear) as [B K].
  specialize (K lower (or_introl (Rle_refl _))). revert B K.
  generalize (count_at level greatest_need stock_size least_rate greatest_lower).
  unfold is_small. intros. clear Clear. nra.
Qed.

(** [Line::units], by a division or by the inverse of the rate. *)
Definition line_units rate need stock level units :=
  let wanted := rnd (rnd (level * need) - stock) in
  units = rnd (wanted / rate) \/ units = rnd (wanted * rnd (/ rate)).

Lemma quotient_error rate x q : 0 < rate -> finite rate ->
  q = rnd (x / rate) \/ q = rnd (x * rnd (/ rate)) ->
  Rabs (q * rate - x) <= 7 * u * Rabs x + 1e-100 * rate.
Proof.
  intros C F Q. assert (M := min_positive).
  assert (exists e, q = rnd (x * e / rate) /\ 1 - 5 * u <= e <= 1 + 5 * u) as (e & -> & E).
  { destruct Q as [-> | ->]; [exists 1|exists (rnd (/ rate) * rate)]; (split; [f_equal; field|]);
      try lra.
    destruct (near_inverse rate C F) as (_ & L & U). assert (/ rate * rate = 1) by (field; lra).
    apply (Rmult_le_compat_r rate) in L, U; lra. }
  clear Q. assert (X : Rabs (x * (e - 1)) <= Rabs x * (5 * u)).
  { rewrite Rabs_mult. apply Rmult_le_compat_l; [apply Rabs_pos|apply Rabs_le; lra]. }
  assert (D : x * e / rate * rate = x * e) by (field; lra). revert D. generalize (x * e / rate).
  intros y D.
  assert (R := Rmult_le_compat_r rate _ _ ltac:(lra) (error y)).
  assert (A : Rabs y * rate = Rabs (x * e) /\ Rabs (rnd y - y) * rate = Rabs ((rnd y - y) * rate)).
  { rewrite <- D, !Rabs_mult, (Rabs_pos_eq rate); lra. }
  assert (MIN_POSITIVE * rate <= 1e-100 * rate) by (apply Rmult_le_compat_r; lra).
  generalize (abs_bounds ((rnd y - y) * rate)) (abs_bounds (x * (e - 1))) (abs_bounds x)
    (abs_cases (x * e)).
  intros. apply Rabs_le. lra.
Qed.

Lemma line_error rate need stock level units : MIN_POSITIVE <= 4 * rate -> finite rate ->
  0 <= level * need ->
  line_units rate need stock level units ->
  Rabs (units * rate - (level * need - stock)) <=
    10 * u * (level * need + Rabs stock) + 1e-14 * rate.
Proof.
  assert (M := min_positive). intros C F T Q%quotient_error%Rabs_le_inv; [|lra|exact F].
  rounds (level * need). rounds_signed (rnd (level * need) - stock).
  generalize (abs_bounds stock) (abs_cases (rnd (rnd (level * need) - stock))). intros.
  apply Rabs_le. lra.
Qed.

(** The climb tests the [count] that it found, which is at least its guess. *)
Theorem climb_test rate need stock lower level units ahead count :
  MIN_POSITIVE <= 4 * rate -> finite rate -> 0 <= level * need ->
    line_units rate need stock level units ->
  0 <= ahead <= 1 -> 0 <= lower <= count -> rnd (units - ahead) <= count + / 2 ->
  rnd (rnd (Rabs stock * rnd (/ rate)) + rnd (count + 2)) < MAX_COUNT \/
  rnd (Rabs stock * rnd (/ rate) + rnd (count + 2)) < MAX_COUNT ->
  is_small rate need stock lower level.
Proof.
  unfold is_small, MAX_COUNT, MAX_LANE_COUNT. intros C F T E A L Guess Test.
  assert (M := min_positive).
  apply line_error, Rabs_le_inv in E; [|easy..]. destruct (near_inverse rate ltac:(lra) F) as [I B].
  assert (S := Rabs_pos stock). set (held := Rabs stock * _) in *.
  assert (0 <= held) by (apply Rmult_le_pos; lra). rounds held. rounds (count + 2).
  rounds (rnd held + rnd (count + 2)). rounds (held + rnd (count + 2)).
  rounds_signed (units - ahead).
  assert (held <= 2e13 /\ units <= 2e13 /\ count <= 2e13) as (Held & U & ?) by lra.
  clear Test Rounds3.
  assert (Rabs stock * / rate * rate = Rabs stock) by (field; lra).
  assert (Held' : Rabs stock * (/ rate * 0.9) <= 2e13)
    by (eapply Rle_trans; [apply Rmult_le_compat_l|exact Held]; lra).
  apply (Rmult_le_compat_r rate) in Held', U; [|lra..]. generalize (abs_bounds stock). lra.
Qed.

(** For plain rates it tests the level. *)
Theorem plain_climb_test rate least_rate level : SAFELY_NORMAL < least_rate <= rate ->
  level < rnd (least_rate * (MAX_COUNT - 3)) -> is_small rate 1 0 0 level.
Proof.
  unfold is_small, MAX_COUNT, MAX_LANE_COUNT. rewrite Rabs_R0.
  generalize safely_normal min_positive.
  intros. rounds (least_rate * (1e13 - 3)). lra.
Qed.

(** [scan::of_kind] guesses from the level 0 where this holds. *)
Theorem negligible_level rate need greatest_need level : MIN_POSITIVE <= 4 * rate ->
  0 <= need <= greatest_need ->
  0 <= level < SAFELY_NORMAL -> rnd (LEAST_RATE_PER_NEED * greatest_need) < rate ->
    level * need <= 1e-19 * rate.
Proof.
  unfold LEAST_RATE_PER_NEED. intros C N T Test. assert (M := min_positive).
  assert (Normal := safely_normal).
  rounds (1e20 * SAFELY_NORMAL). set (least := rnd (1e20 * _)) in *.
  assert (9e19 * level * need <= least * greatest_need) by (apply Rmult_le_compat; lra).
  rounds (least * greatest_need). lra.
Qed.

(** * Rates, offsets, kits and finishes *)

(** Below 2.2e14 units, one rounding moves an amount by under 0.025 of a unit. *)
Lemma small_error unit x : MIN_POSITIVE <= 4 * unit -> - (2.2e14 * unit) <= x <= 2.2e14 * unit ->
  - (0.025 * unit) <= rnd x - x <= 0.025 * unit.
Proof. intros. generalize min_positive. rounds_signed x. lra. Qed.

Ltac rounds_small unit x := let H := fresh "Rounds" in
  assert (H := small_error unit x ltac:(lra) ltac:(lra)).

Theorem nearest_count tolerance rate need held debt lower level rough ahead units count :
  (tolerance <= TOLERANCE_doubles)%nat -> MIN_POSITIVE <= 4 * rate -> finite rate ->
  0 <= level * need -> 0 <= debt -> debt = 0 \/ held = 0 -> whole lower -> 0 <= ahead <= 1 ->
  is_small rate need (held - debt) lower level ->
  rough = level \/ rough = 0 /\ level * need <= 1e-19 * rate ->
  line_units rate need (held - debt) rough units ->
  let reaches k := serves tolerance rate need held debt level (k + ahead) in
  nearest_or_next reaches (rnd (units - ahead)) lower count -> is_least reaches lower count.
Proof.
  unfold is_small, MAX_LANE_COUNT, serves. intros Tol C F T D Split W A [S L] Rough E.
  assert (M := min_positive).
  assert (R : 0 <= rough * need <= level * need /\ level * need - rough * need <= 1e-19 * rate)
    by (destruct Rough as [->|[-> ?]]; lra).
  apply line_error, Rabs_le_inv in E; [|easy..].
  assert (Size :
    level * need + debt + held <= 1e14 * rate /\ level * need + debt - held <= 1e14 * rate)
    by (generalize (abs_bounds (held - debt)); lra). clear Rough Split.
  assert (Q : - (0.12 * rate) <= units * rate - (level * need + debt - held) <= 0.12 * rate) by lra.
  clear E R S.
  assert (U : - 1.01e14 <= units <= 1.01e14) by (split; apply Rmult_le_reg_r with rate; lra).
  rounds_small 1 (units - ahead). rounds_small rate (level * need).
  rounds_small rate (debt + rnd (level * need)).
  assert (Supply : forall k, 0 <= k <= 1.02e14 ->
    - (0.05 * rate) <= shifted tolerance (rnd (held + rnd (rate * k))) - (held + rate * k) <=
        0.28 * rate).
  { intros k K.
    assert (0 <= rate * k <= rate * 1.02e14)
      by (split; [apply Rmult_le_pos|apply Rmult_le_compat_l]; lra).
    rounds_small rate (rate * k). rounds_small rate (held + rnd (rate * k)).
    set (supply := rnd (held + _)) in *.
    generalize (tolerance_error _ supply Tol) (abs_cases supply). lra. }
  apply close_guess; [exact W|lra|intros k _ K|intros k _ K1 K].
  - assert (rate * (k + ahead) <= rate * (units - 0.475)) by (apply Rmult_le_compat_l; lra).
    generalize (Supply (k + ahead) ltac:(lra)). lra.
  - assert (rate * (units + 0.475) <= rate * (k + ahead)) by (apply Rmult_le_compat_l; lra).
    generalize (max_cases (rnd (units - ahead)) lower). intros.
    generalize (Supply (k + ahead) ltac:(lra)). lra.
Qed.

(** [Kits::values]: the most kits within a [limit] are the nearest quotient or one less. The test on
    the debt is [kits_are_close], and greater quotients stop at 2e14, which is past every answer. *)
Theorem nearest_kits need debt limit spare : MIN_POSITIVE <= 4 * need ->
  0 <= debt <= 1.001e14 * need ->
  0 <= limit -> limit - MIN_POSITIVE / 40 <= spare <= limit -> 0 <= spare ->
  let quotient := rnd (rnd (spare - debt) / need) in quotient <= 2e14 ->
  let kits := IZR (ZnearestE quotient) in let fits k := rnd (debt + rnd (need * k)) <= limit in
  fits (kits - 1) /\ ~ fits (kits + 1).
Proof.
  intros C D L S S0 quotient Top kits fits. assert (M := min_positive).
  assert (Half := nearest_half quotient). fold kits in Half.
  assert (E : rnd (spare - debt) / need * need = rnd (spare - debt)) by (field; lra).
  set (q := rnd (spare - debt) / need) in *. rounds_signed (spare - debt). rounds_signed q.
  fold quotient in Rounds0.
  assert (Low : - 1.01e14 <= q) by (apply Rmult_le_reg_r with need; lra).
  assert (High : q <= 2.01e14) by lra.
  assert (- 0.53 <= kits - q <= 0.53) as [K K'] by lra. clear Rounds0.
  apply (Rmult_le_compat_r need) in Low, High, K, K'; [|lra..].
  assert (- (0.025 * need) <= rnd (spare - debt) - (spare - debt) <= 0.025 * need) by lra.
  clear Rounds.
  rounds_small need (need * (kits - 1)). rounds_small need (need * (kits + 1)).
  rounds_signed (debt + rnd (need * (kits - 1))). rounds_signed (debt + rnd (need * (kits + 1))).
  unfold fits. lra.
Qed.

(** [f64::units], for any positive double as the rate. *)
Theorem nearest_quotient rate level count : 0 < rate -> double rate -> 0 <= level ->
  rnd (level / rate) < SMALL_QUOTIENT -> let reaches k := level <= rnd (rate * k) in
  nearest_or_next reaches (rnd (level / rate)) 0 count -> is_least reaches 0 count.
Proof.
  unfold SMALL_QUOTIENT. intros C F T Test. assert (M := min_positive).
  assert (E : level / rate * rate = level) by (field; lra). set (q := level / rate) in *.
  assert (Q : 0 <= q) by (apply Rmult_le_reg_r with rate; lra). rounds q.
  apply close_guess; [auto|lra|intros k W K|intros k W K1 K]; rounds_on_grid (rate * k).
  - assert (rate * (k * (1 + u)) < rate * q) by (apply Rmult_lt_compat_l; lra).
    assert (0 <= rate * k) by (apply Rmult_le_pos; lra). lra.
  - assert (rate * q <= rate * (k * (1 - u))) by (apply Rmult_le_compat_l; lra). lra.
Qed.

(** * The divisor methods *)

(** Their line has the rate 1, and the scaled weight for its need. *)
Theorem nearest_seats m weight lower level rough count : is_valid m -> 0 < weight ->
  finite weight -> 0 <= level ->
  whole lower -> is_small 1 weight 0 lower level ->
    rough = level \/ rough = 0 /\ level * weight <= 1e-19 ->
  let reaches k := level <= claim_value m weight k in
  nearest_or_next reaches (rnd (rnd (rough * weight) - ahead_at_any_step m)) lower count ->
    is_least reaches lower count.
Proof.
  unfold is_small, MAX_LANE_COUNT. rewrite Rabs_R0. intros V P F T W [S L] Rough.
  assert (M := min_positive).
  assert (0 <= level * weight) by (apply Rmult_le_pos; lra).
  assert (R : 0 <= rough * weight <= level * weight /\ level * weight - rough * weight <= 1e-19)
    by (destruct Rough as [->|[-> ?]]; lra). clear Rough.
  assert (A : -1 <= ahead_at_any_step m <= 2).
  { generalize (true_divisor_bounds m 1 V Rle_0_1). lra. }
  rounds (rough * weight). rounds_signed (rnd (rough * weight) - ahead_at_any_step m).
  set (units := rnd (_ - _)) in *.
  assert (U : - 0.023 <= units + ahead_at_any_step m - level * weight <= 0.023) by lra.
  clear Rounds Rounds0.
  assert (Tiny := F). unfold finite in Tiny.
  apply close_guess; [exact W|lra|intros k K B|intros k K K1 B];
    generalize (true_divisor_bounds m k V ltac:(lra)) (claim_error m weight k V K ltac:(lra) P F);
      cbv zeta; intros D E.
  - apply Rlt_not_le, Rmult_lt_reg_r with weight; lra.
  - apply Rmult_le_reg_r with weight; generalize (max_cases units lower); lra.
Qed.
