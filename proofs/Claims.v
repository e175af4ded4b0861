(** Lemma 8: how far apart two rounded values must be, to show the order of their claims. *)
From Bottleneck Require Export Lines.

(** * Divisor methods *)

(** [loaded] is the scaled [weight] as a double. The first scale keeps it at most 2^1022. *)
Definition is_loaded weight loaded :=
  0 < weight /\ near 1 loaded weight /\ loaded * MIN_POSITIVE <= 1.

Lemma inverse_error weight loaded : is_loaded weight loaded ->
  MIN_POSITIVE <= rnd (/ loaded) /\ near 2.01 (rnd (/ loaded)) (/ weight).
Proof.
  intros (W & N & Top). assert (L : 0 < loaded) by (destruct N; lra).
  assert (Normal : MIN_POSITIVE <= / loaded)
    by (apply Rmult_le_reg_l with loaded; rewrite ?Rinv_r; lra). split.
  - rewrite <- (rnd_id MIN_POSITIVE) by now apply double_pow2. now apply rnd_le.
  - apply near_rnd with 1.001; [apply near_inv with 1|..]; auto; lra.
Qed.

Lemma value_error m weight loaded k : is_valid m -> whole k -> 0 <= k -> is_loaded weight loaded ->
  let exact := true_divisor m k / weight in
  0 <= exact /\ 0 <= claim_value m loaded k /\
  exact * (1 - 5.1 * u) - eta <= claim_value m loaded k <= exact * (1 + 5.1 * u) + eta.
Proof.
  intros V W K [_ I]%inverse_error.
  destruct (near_mult _ _ 4.03 _ _ _ _ (divisor_error m k V W K) I) as [P B]; [lra|].
  unfold claim_value, Rdiv. rounds (divisor m k * rnd (/ loaded)). lra.
Qed.

(** A claim is [weight / divisor]. The first is the stronger by more than one part in [NEAR], even
    if values are subnormal. *)
Theorem divisor_doubt m weight loaded k weight' loaded' k' : is_valid m ->
  whole k -> 0 <= k -> is_loaded weight loaded -> whole k' -> 0 <= k' ->
    is_loaded weight' loaded' ->
  shifted (S DOUBT_ordinals) (claim_value m loaded k) <= claim_value m loaded' k' ->
  true_divisor m k / weight < true_divisor m k' / weight' * (1 - / NEAR).
Proof.
  intros V W K L W' K' L'.
  generalize (value_error m _ _ k V W K L) (value_error m _ _ k' V W' K' L') min_positive.
  generalize (shifted_at_least (S DOUBT_ordinals) (claim_value m loaded k)). simpl (INR _).
  unfold NEAR. cbv zeta. lra.
Qed.

(** One item's claims are more than two doubts apart, from its second on. *)
Lemma divisors_grow m k : is_valid m -> 1 <= k ->
  true_divisor m k * (k + 2) <= true_divisor m (k + 1) * (k + 1).
Proof.
  intros V K. destruct m as [| |ahead first]; cbn [true_divisor is_valid] in *.
  - apply Rminus_le.
    replace (_ - _) with (- ((k + 1) * (k + 2) / ((2 * k + 1) * (2 * k + 3)) * 2)) by (field; lra).
    enough (0 < (k + 1) * (k + 2) / ((2 * k + 1) * (2 * k + 3))) by lra.
    apply Rdiv_lt_0_compat; nra.
  - apply Rsqr_incr_0_var; [|apply Rmult_le_pos; [apply sqrt_pos|lra]].
    rewrite !Rsqr_mult, !Rsqr_sqrt by nra. unfold Rsqr. nra.
  - rewrite !Rmax_left by lra. lra.
Qed.

Theorem claims_are_apart m weight loaded k : is_valid m -> is_loaded weight loaded ->
  1 <= IZR k <= MAX_SEATS ->
  shifted (2 * DOUBT_ordinals) (claim_value m loaded (IZR k)) < claim_value m loaded (IZR k + 1).
Proof.
  unfold MAX_SEATS, claim_value. intros V [I _]%inverse_error K. assert (M := min_positive).
  assert (W : whole (IZR k + 1)) by now rewrite <- plus_IZR.
  destruct (divisor_error m (IZR k)) as [_ D], (divisor_error m (IZR k + 1)) as [_ D']; auto;
    try lra.
  destruct (true_divisor_bounds m (IZR k) V) as [T _]; [lra|].
  assert (G := divisors_grow m _ V (proj1 K)).
  assert (true_divisor m (IZR k) * (1 + 90 * u) <= true_divisor m (IZR k + 1)).
  { apply Rmult_le_reg_r with (IZR k + 1); [lra|]. eapply Rle_trans; [|exact G].
    rewrite Rmult_assoc. apply Rmult_le_compat_l; lra. }
  set (inverse := rnd (/ loaded)) in *. set (d := divisor m (IZR k)) in *.
  set (d' := divisor m (IZR k + 1)) in *.
  assert (d * (1 + 85.9 * u) * inverse <= d' * inverse) by (apply Rmult_le_compat_r; lra).
  assert (0.999 * MIN_POSITIVE <= d * inverse) by (apply Rmult_le_compat; lra).
  rounds (d * inverse). rounds (d' * inverse).
  generalize (shifted_at_most (2 * DOUBT_ordinals) (rnd (d * inverse)) (1.002 * (d * inverse))).
  rewrite Rabs_pos_eq by lra. simpl (INR _). lra.
Qed.

(** * Largest remainders *)

Section Remainders.
(** The weights are scaled. With Droop, [total] is the quota itself and [denominator] is 1.
    For weights above 10^150 the code leaves out Droop's added 1, far below a rounding. *)
Variables total denominator greatest seats : R.
Let quota := total / denominator.
Hypothesis Normal : 1 <= denominator /\ 1e20 * MIN_POSITIVE <= quota /\ 2 * MIN_POSITIVE <= / quota.
Hypothesis Seats : 0 <= seats <= MAX_SEATS /\ 0 <= greatest /\ greatest / quota <= seats + 1.

Let per_weight := rnd (/ rnd (rnd total / denominator)).
Let share weight := rnd (rnd weight * per_weight).
Let greatest_share := rnd (share greatest + 1).
Definition quota_value weight k := rnd (rnd (greatest_share - share weight) + k).
Definition quota_doubt := rnd (rnd (rnd (11 * greatest_share) + seats) + 2) / 2^52.

Lemma per_weight_error : near 3.01 per_weight (/ quota).
Proof.
  assert (M := min_positive).
  assert (E : total = quota * denominator) by (unfold quota; field; lra).
  assert (quota * 1 <= quota * denominator) by (apply Rmult_le_compat_l; lra).
  assert (T : near 1.001 (rnd total) total)
    by (apply near_rnd with 0; [apply near_self|right|]; lra).
  assert (Q : near 1.002 (rnd total / denominator) quota).
  { apply (near_mult _ 0 _ _ _ _ _ T); [apply near_self, Rlt_le, Rinv_0_lt_compat|]; lra. }
  apply (near_rnd _ 2.003) in Q; [|destruct Q; lra|lra]. apply (near_inv _ 2.004) in Q; [|lra..].
  apply (near_rnd _ _ _ _ Q); destruct Q; lra.
Qed.

Lemma share_error weight : 0 <= weight <= greatest -> let exact := weight / quota in
  0 <= exact <= greatest / quota /\
    exact * (1 - 5.1 * u) - 1e-20 <= share weight <= exact * (1 + 5.1 * u) + 1e-20.
Proof.
  intros W. assert (M := min_positive). destruct per_weight_error as [I P]. unfold share, Rdiv.
  rounds weight.
  assert (Tiny : 0 <= MIN_POSITIVE * / quota <= 1e-20).
  { split; [apply Rmult_le_pos; lra|].
    apply Rmult_le_reg_r with quota; rewrite ?Rmult_assoc, ?Rinv_l; lra. }
  destruct Rounds as (R & Low & High). apply (Rmult_le_compat_r _ _ _ I) in Low, High.
  assert (rnd weight * (/ quota * (1 - 3.01 * u)) <= rnd weight * per_weight <=
    rnd weight * (/ quota * (1 + 3.01 * u)))
    by (split; apply Rmult_le_compat_l; lra).
  assert (0 <= weight * / quota <= greatest * / quota)
    by (split; [apply Rmult_le_pos|apply Rmult_le_compat_r]; lra).
  assert (0 <= rnd weight * per_weight) by (apply Rmult_le_pos; lra).
  rounds (rnd weight * per_weight). lra.
Qed.

Lemma greatest_share_error : 0 <= greatest / quota /\
  (greatest / quota + 1) * (1 - 7 * u) <= greatest_share <= (greatest / quota + 1) * (1 + 7 * u).
Proof.
  destruct (share_error greatest); [lra|]. assert (M := min_positive). unfold greatest_share.
  rounds (share greatest + 1). lra.
Qed.

Lemma quota_value_error weight k : 0 <= weight <= greatest -> 0 <= k <= seats ->
  Rabs (quota_value weight k - (greatest_share - (weight / quota - k))) <=
    u * (6 * greatest_share + seats + 1).
Proof.
  intros [W S]%share_error K. generalize min_positive greatest_share_error.
  unfold MAX_SEATS, quota_value in *. intros.
  rounds (greatest_share - share weight). rounds (rnd (greatest_share - share weight) + k).
  apply Rabs_le. lra.
Qed.

(** A claim is the share less the seats held. The first is the stronger by more than a tie's width.
    One item's claims are 1 apart, which is more than two doubts. *)
Theorem remainder_doubt weight k weight' k' :
  0 <= weight <= greatest -> 0 <= k <= seats -> 0 <= weight' <= greatest -> 0 <= k' <= seats ->
  quota_doubt < 0.27 /\
  (quota_value weight k + quota_doubt <= quota_value weight' k' ->
   weight' / quota - k' + greatest / quota / NEAR < weight / quota - k).
Proof.
  intros W K W' K'. generalize min_positive greatest_share_error
    (Rabs_le_inv _ _ (quota_value_error _ _ W K)) (Rabs_le_inv _ _ (quota_value_error _ _ W' K')).
  unfold quota_doubt, NEAR, MAX_SEATS in *. intros. rounds (11 * greatest_share).
  rounds (rnd (11 * greatest_share) + seats).
  rounds (rnd (rnd (11 * greatest_share) + seats) + 2). lra.
Qed.
End Remainders.
