(** The staircases as the plain code defines them, and how near each stays to its line
    [stock + rate * count = need * level]. Lemmas 2 and 3 start from here. *)
From Bottleneck Require Export Constants.

(** Covers the roundings of a value, its tolerance, and the conversion of integers to doubles. *)
Definition SLACK := 1 + 1e-14.

Definition is_under rate need stock t k :=
  k * rate + Rmax stock 0 <= (t * need + Rmax (- stock) 0) * SLACK.

(** The least count [k] for the level [t] has both of these properties, if its staircase is at most
    [ahead] units ahead of its line. *)
Definition is_needed rate need stock lower t k :=
  k <= lower \/ 0 < need /\ is_under rate need stock t (k - 1).
Definition is_enough ahead rate need stock t k :=
  (t - eta) * need <= (rate * (k + ahead) + Rmax stock 0) * SLACK.

(** * Rates, offsets, kits and finishes of doubles *)

(** [k] units reach the level [t]. Kits split their stock into what is [held] and a [debt], and have
    a [tolerance]. The other kinds have a [need] of 1, no debt and no tolerance, and offsets may
    hold less than 0. Finishes take [k + 1] for [k]. *)
Definition serves tolerance rate need held debt t k :=
  rnd (debt + rnd (t * need)) <= shifted tolerance (rnd (held + rnd (rate * k))).

Lemma tolerance_error tolerance x : (tolerance <= TOLERANCE_doubles)%nat ->
  x <= shifted tolerance x <= x + 9 * (u * Rabs x + eta).
Proof.
  intros T%le_INR. simpl in T. generalize min_positive (Rabs_pos x). intros.
  assert (INR tolerance * (Rabs x + MIN_POSITIVE) <= 4 * (Rabs x + MIN_POSITIVE))
    by (apply Rmult_le_compat_r; lra).
  generalize (shifted_at_most tolerance x (Rabs x + MIN_POSITIVE)). lra.
Qed.

Section Doubles.
Variables (tolerance : nat) (rate need held debt t k : R).
Hypothesis Valid : 0 < rate /\ 0 < need /\ 0 <= t /\ 0 <= k /\ 0 <= debt /\ (debt = 0 \/ held = 0).
Hypothesis Tolerance : (tolerance <= TOLERANCE_doubles)%nat.
Hypotheses (Rate : double rate) (Held : double held) (Debt : double debt) (Count : whole k).
(** The level is whole, or the need is 1. *)
Hypothesis Demand : on_grid (t * need).

Theorem short_count_is_under_the_line : ~ serves tolerance rate need held debt t k ->
  is_under rate need (held - debt) t k.
Proof.
  unfold serves, is_under. intros S.
  assert (L : held + rnd (rate * k) < debt + rnd (t * need)).
  { apply rnd_lt. generalize (tolerance_error _ (rnd (held + rnd (rate * k))) Tolerance). lra. }
  assert (0 <= rate * k /\ 0 <= t * need) by nra. rounds_on_grid (rate * k).
  rounds_on_grid (t * need).
  generalize (max_cases (held - debt) 0) (max_cases (- (held - debt)) 0). unfold SLACK. lra.
Qed.

(** A tolerance is small beside a demand that is normal. *)
Theorem serving_count_is_over_the_line : tolerance = O \/ MIN_POSITIVE <= t * need ->
  serves tolerance rate need held debt t k -> is_enough 0 rate need (held - debt) t k.
Proof.
  unfold serves, is_enough, SLACK. intros Normal S. assert (M := min_positive).
  assert (0 <= rate * k /\ 0 <= t * need /\ 0 <= eta * need) by nra.
  rounds_on_grid (rate * k). rounds_on_grid (t * need). rounds_on_grid (debt + rnd (t * need)).
  rounds_on_grid (held + rnd (rate * k)). set (supply := rnd (held + _)) in *.
  generalize (max_cases (held - debt) 0). destruct Normal as [->|]; [cbn [shifted] in S; lra|].
  generalize (tolerance_error _ supply Tolerance) (abs_cases supply). lra.
Qed.
End Doubles.

(** Where levels are doubles, a count is also under the line at its own value. *)
Theorem count_is_under_its_value rate stock k : 0 <= rate * k -> double rate -> double stock ->
  whole k ->
  is_under rate 1 stock (Rmax (rnd (stock + rnd (rate * k))) 0) k.
Proof.
  intros. rounds_on_grid (rate * k). rounds_on_grid (stock + rnd (rate * k)).
  unfold is_under, SLACK.
  generalize (max_cases stock 0) (max_cases (- stock) 0)
    (max_cases (rnd (stock + rnd (rate * k))) 0). lra.
Qed.

(** * The same kinds of integers *)

(** They are exact, and the survey sees each number rounded once. *)
Theorem whole_counts_keep_to_the_line rate need stock t k :
  0 < IZR rate -> 0 < IZR need -> 0 <= IZR t -> 0 <= k ->
  let is_served := IZR t * IZR need <= IZR stock + IZR rate * k in
  let r x := rnd (IZR x) in
  (~ is_served -> is_under (r rate) (r need) (r stock) (r t) k) /\
  (is_served -> is_enough 0 (r rate) (r need) (r stock) (r t) k).
Proof.
  intros C N T K is_served r. assert (M := min_positive).
  assert (G : forall x, on_grid (IZR x)).
  { intros x. rewrite <- (Rmult_1_l (IZR x)). apply grid_times; [|auto].
    now apply grid_double, (double_pow2 0). }
  assert (R : forall x, 0 <= IZR x -> near 1 (r x) (IZR x)).
  { intros x X. unfold near, r. rounds_on_grid (IZR x). lra. }
  destruct (near_mult _ _ 3 _ _ _ _ (R t T) (R need ltac:(lra)) ltac:(lra)) as [? ?].
  destruct (near_mult _ _ 2 _ _ _ _ (R rate ltac:(lra)) (near_self k K) ltac:(lra)) as [? ?].
  destruct (R need ltac:(lra)). assert (0 <= eta * r need) by nra. rounds_on_grid (IZR stock).
  fold (r stock) in Rounds.
  generalize (max_cases (- r stock) 0) (max_cases (r stock) 0).
  unfold is_served, is_under, is_enough, SLACK.
  lra.
Qed.

(** * Claims under a divisor method *)

(** [Linear] is Adams, Webster and D'Hondt. [raised] is Webster's first divisor where a law raises
    it, or 0. *)
Inductive method := Dean | Hill | Linear (ahead raised : R).

Definition is_valid m :=
  match m with Linear ahead raised => raised = 0 /\ (ahead = 0 \/ ahead = 1) \/ ahead = / 2 /\
    0 <= raised <= 1 | _ => True end.

Definition true_divisor m k :=
  match m with
  | Dean => k * (k + 1) / (k + / 2)
  | Hill => sqrt (k * (k + 1))
  | Linear ahead raised => Rmax (k + ahead) raised
  end.

(** As the code computes it. Adding 1 or a half to a count is exact. *)
Definition divisor m k :=
  match m with
  | Dean => rnd (rnd (k * (k + 1)) / (k + / 2))
  | Hill => rnd (sqrt (rnd (k * (k + 1))))
  | Linear ahead raised => Rmax (k + ahead) (rnd raised)
  end.

Definition claim_value m weight k := rnd (divisor m k * rnd (/ weight)).

Definition ahead_at_any_step m :=
  match m with Linear ahead raised => (ahead + Rmax (rnd raised) ahead) / 2 | _ => / 2 end.

Lemma whole_cases k : whole k -> 0 <= k -> k = 0 \/ 1 <= k.
Proof. intros [z ->] ?%le_IZR. assert (z = 0 \/ 1 <= z)%Z as [->|?%IZR_le] by lia; auto. Qed.

Lemma raised_error raised : 0 <= raised <= 1 -> 0 <= rnd raised <= 1.
Proof. intros [L%rnd_nonnegative U%rnd_le]. now rewrite (rnd_whole 1) in U. Qed.

Lemma true_divisor_bounds m k : is_valid m -> 0 <= k ->
  k <= true_divisor m k <= k + 1 /\
  (1 <= k -> k + ahead_at_any_step m - / 4 <= true_divisor m k) /\
    true_divisor m k <= k + ahead_at_any_step m + / 4 + 2 * u.
Proof.
  intros V K. destruct m as [| |ahead raised];
    cbn [is_valid divisor true_divisor ahead_at_any_step] in *.
  - assert (E : k * (k + 1) / (k + / 2) * (k + / 2) = k * (k + 1)) by (field; lra).
    revert E. generalize (k * (k + 1) / (k + / 2)). intros d E.
    repeat split; intros; apply Rmult_le_reg_r with (k + / 2); lra.
  - generalize (sqrt_pos (k * (k + 1))) (sqrt_sqrt (k * (k + 1)) ltac:(nra)).
    generalize (sqrt (k * (k + 1))).
    intros d D E. repeat split; intros; apply Rsqr_incr_0_var; unfold Rsqr; lra.
  - generalize (max_cases (k + ahead) raised) (max_cases (rnd raised) ahead)
      (raised_error raised) min_positive.
    rounds raised. lra.
Qed.

Lemma divisor_error m k : is_valid m -> whole k -> 0 <= k ->
  near 2.01 (divisor m k) (true_divisor m k).
Proof.
  intros V W K. assert (M := min_positive).
  destruct (whole_cases k W K) as [->|K1], m as [| |ahead raised];
    cbn [is_valid divisor true_divisor ahead_at_any_step] in *.
  1, 2: unfold Rdiv; rewrite !Rmult_0_l, rnd_0, ?Rmult_0_l, ?sqrt_0, rnd_0; unfold near; lra.
  1, 4: unfold near; rewrite ?Rplus_0_l; destruct V as [[-> ?]|[-> ?]];
    [rewrite rnd_0|rounds raised];
    unfold Rmax; repeat destruct Rle_dec; lra.
  all: assert (P : near 1.001 (rnd (k * (k + 1))) (k * (k + 1)))
    by (apply near_rnd with 0; [apply near_self|right|]; nra).
  - assert (Q : near 1.002 (rnd (k * (k + 1)) / (k + / 2)) (k * (k + 1) / (k + / 2))).
    { apply (near_mult _ 0 _ _ _ _ _ P); [apply near_self, Rlt_le, Rinv_0_lt_compat|]; lra. }
    apply (near_rnd _ _ _ _ Q); [right|lra]. generalize (proj1 (true_divisor_bounds Dean k I K)).
    unfold near, true_divisor in *. lra.
  - assert (Q : near 1.001 (sqrt (rnd (k * (k + 1)))) (sqrt (k * (k + 1)))).
    { destruct P as [P0 P]. generalize (sqrt_pos (k * (k + 1))) (sqrt_sqrt _ P0)
        (sqrt_pos (rnd (k * (k + 1)))) (sqrt_sqrt _ (rnd_nonnegative _ P0)). intros.
      repeat split; [easy|apply Rsqr_incr_0_var; unfold Rsqr; lra..]. }
    apply (near_rnd _ _ _ _ Q); [right|lra]. generalize (proj1 (true_divisor_bounds Hill k I K)).
    unfold near, true_divisor in *. lra.
Qed.

(** Before its last rounding. A scaled weight may be as large as a double is. *)
Lemma claim_product m weight k : is_valid m -> whole k -> 0 <= k -> 0 < weight -> finite weight ->
  near 8 (divisor m k * rnd (/ weight) * weight) (true_divisor m k).
Proof.
  intros V W K P F.
  replace (true_divisor m k) with (true_divisor m k * / weight * weight) by (field; lra).
  apply near_mult with 7.5 0; [apply near_mult with 2.01 5|apply near_self|];
    auto using divisor_error, near_inverse; lra.
Qed.

Lemma claim_error m weight k : is_valid m -> whole k -> 0 <= k -> 0 < weight -> finite weight ->
  let d := true_divisor m k in
  d * (1 - 10 * u) - eta * weight <= claim_value m weight k * weight <=
    d * (1 + 10 * u) + eta * weight.
Proof.
  intros V W K P F d. destruct (claim_product m weight k V W K P F) as [D B]. fold d in D, B.
  unfold claim_value.
  set (product := divisor m k * _) in *. destruct (unsigned product) as (_ & L & U); [nra|].
  apply (Rmult_le_compat_r weight) in L, U; lra.
Qed.

Theorem claims_keep_to_the_line m weight t k : is_valid m -> whole k -> 0 <= k -> 0 < weight ->
  finite weight ->
  double t ->
  (claim_value m weight k < t -> is_under 1 weight 0 t k) /\
  (t <= claim_value m weight k -> is_enough 1 1 weight 0 t k).
Proof.
  intros V W K P F T. destruct (true_divisor_bounds m k V K) as [D _].
  unfold is_under, is_enough, SLACK. rewrite Ropp_0, Rmax_left by lra. split; intros H.
  - rewrite <- (rnd_id t T) in H. apply rnd_lt, (Rmult_lt_compat_r weight _ _ P) in H.
    destruct (claim_product m weight k V W K P F). lra.
  - apply (Rmult_le_compat_r weight) in H; [|lra]. generalize (claim_error m weight k V W K P F).
    cbv zeta. lra.
Qed.
