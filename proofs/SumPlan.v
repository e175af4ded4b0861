(** Lemmas 6 and 7 with the tests of [SumPlan::covering]. Its products by powers of two are exact,
    and have no [rnd]. *)
From Flocq Require Import Sterbenz Plus_error.
From Bottleneck Require Export Tier.

(** * Lemma 7's split *)

Definition coarse_part rounder price := rnd (rnd (price + rounder) - rounder).
Definition fine_part rounder price := rnd (price - coarse_part rounder price).

Theorem split_is_exact e p : (-1074 <= e)%Z -> double p -> 0 <= p -> let r := pow2 (52 + e) in
  multiple e (coarse_part r p) /\ coarse_part r p + fine_part r p = p /\
    Rabs (fine_part r p) <= 1.001 * u * (2 * p + r).
Proof.
  intros E F P r. assert (R : 0 < r) by apply bpow_gt_0.
  assert (Fr : double r) by (apply double_pow2; lia).
  assert (S : r <= rnd (p + r)) by (rewrite <- (rnd_id r Fr) at 1; apply rnd_le; lra).
  rounds_on_grid (p + r).
  assert (G : on_grid (rnd (p + r) - r))
    by (apply grid_plus, grid_double, generic_format_opp; auto).
  rounds_on_grid (rnd (p + r) - r). unfold fine_part, coarse_part. rewrite (rnd_id (p - _)).
  - repeat split; [|lra|apply Rabs_le; lra].
    apply multiple_rnd, multiple_minus; apply large_double_is_multiple; auto. now right.
  - destruct (Rle_or_lt p r) as [Small|Large]; [|apply sterbenz; try typeclasses eauto; auto; lra].
    assert (rnd (p + r) <= 2 * r).
    { rewrite <- (rnd_id (2 * r)); [apply rnd_le; lra|]. unfold r. rewrite <- (bpow_plus radix2 1).
      apply double_pow2. lia. }
    rewrite (rnd_id (_ - r)) by (apply sterbenz; try typeclasses eauto; auto; lra).
    replace (p - _) with (- (rnd (p + r) - (p + r))) by ring.
    apply generic_format_opp, plus_error; try typeclasses eauto; easy.
Qed.

(** * The plans *)

(** Four times the power of two at or below the total, and the exponent of its quantum. *)
Definition shifter_for total := 4 * pow2 (mag radix2 total - 1).
Definition exponent_for total := (mag radix2 total - 94)%Z.

Lemma shifter_for_spec x : 0 < x ->
  shifter_for x = 2^95 * pow2 (exponent_for x) /\ shifter_for x <= 4 * x /\ 2 * x < shifter_for x.
Proof.
  intros X. generalize (bpow_mag_le radix2 x ltac:(lra)) (bpow_mag_gt radix2 x).
  rewrite Rabs_pos_eq by lra.
  unfold shifter_for, exponent_for, Z.sub. rewrite !bpow_plus. simpl (pow2 (- _)). lra.
Qed.

Section Plan.
Context {item : Type}.
Variables (has_fma : bool) (items : list item) (price count : item -> R) (cost least_price : R).
Hypothesis Items : forall i,
  (double (price i) /\ 0 <= price i /\ (price i = 0 \/ least_price <= price i)) /\
    double (count i) /\ whole (count i) /\ 0 <= count i.
Hypothesis Block : number items <= IZR BLOCK.

Let true_cost := total (fun i => price i * count i) items.
(** As [cost_at_is_a_bound] gives it. *)
Hypothesis Cost : 0 < cost /\ true_cost * 1.000001 <= cost.
Let shifter := shifter_for cost.
Let e := exponent_for cost.
Hypothesis In_range : SHIFTERS_start <= shifter.

Let holds_every_bit shifter := shifter * LEAST_PRICE_PER_SHIFTER <= least_price.

Lemma shifter_is_normal : (-860 <= e)%Z.
Proof.
  assert (L : pow2 (-765) <= shifter).
  { rewrite <- (rnd_id (pow2 _)) by now apply double_pow2.
    eapply Rle_trans; [apply rnd_le|exact In_range]. simpl. lra. }
  destruct (shifter_for_spec cost) as [E _]; [easy|]. fold shifter e in E.
  apply (le_bpow radix2). change (-765)%Z with (95 + -860)%Z in L. rewrite bpow_plus in L.
  simpl (pow2 95) in L. lra.
Qed.

Lemma prices_are_multiples x i : 0 < x -> holds_every_bit (shifter_for x) ->
  multiple (exponent_for x) (price i).
Proof.
  unfold holds_every_bit, LEAST_PRICE_PER_SHIFTER. intros [E _]%shifter_for_spec H.
  destruct (Items i) as [(F & _ & [->|L]) _]; [auto|]. apply large_double_is_multiple; [exact F|].
  rewrite bpow_plus. simpl (pow2 52). lra.
Qed.

Theorem one_tier_is_exact x y :
  holds_every_bit shifter \/ (forall i, whole (price i)) /\ shifter * QUANTUM_PER_SHIFTER <= 1 ->
  parts has_fma e price count items x y -> x + y = true_cost.
Proof.
  assert (Normal := shifter_is_normal). destruct (shifter_for_spec cost) as [E B]; [easy|].
  fold shifter e in E, B.
  intros Test Parts. apply (tier_is_exact has_fma e); [lia| |easy..|].
  - intros i. destruct (Items i) as ([] & ? & ? & _). repeat split; auto.
    apply multiple_times; [|easy].
    destruct Test as [|[W Q]]; [now apply prices_are_multiples|]. apply multiple_finer with 0%Z.
    + apply (le_bpow radix2). unfold QUANTUM_PER_SHIFTER in Q. simpl (pow2 0). lra.
    + destruct (W i) as [k ->]. exists k. simpl. lra.
  - apply Rle_trans with true_cost; [|clear Test; unfold QUANTUM_PER_SHIFTER; lra].
    apply total_le. intros i. rewrite Rabs_pos_eq; [lra|]. apply Rmult_le_pos; apply Items.
Qed.

Variable most : R.
Hypothesis Counts : (forall i, count i <= most) /\ 0 <= most < MAX_LANE_COUNT.
Let remainders := shifter * rnd (IZR BLOCK * QUANTUM_PER_SHIFTER * most + / 2^52).
Let rounder := shifter * LEAST_PRICE_PER_SHIFTER.
Let coarse i := coarse_part rounder (price i).
Let fine i := fine_part rounder (price i).

Theorem two_tiers_are_exact x y x' y' : holds_every_bit (shifter_for remainders) ->
  parts has_fma e coarse count items x y ->
    parts has_fma (exponent_for remainders) fine count items x' y' ->
  x + y + x' + y' = true_cost.
Proof.
  assert (Normal := shifter_is_normal). destruct (shifter_for_spec cost) as [E B]; [easy|].
  fold shifter e in E, B.
  destruct Counts as [Most Range]. assert (M := min_positive). intros Test Coarse Fine.
  assert (Rounder : rounder = pow2 (52 + e)).
  { unfold rounder, LEAST_PRICE_PER_SHIFTER. rewrite bpow_plus. simpl (pow2 52). lra. }
  assert (Split :
    forall i, multiple e (coarse i) /\ coarse i + fine i = price i /\
    Rabs (fine i) <= 1.001 * u * (2 * price i + rounder)).
  { intros i. unfold coarse, fine. rewrite Rounder. apply split_is_exact; [lia|apply Items..]. }
  assert (Sizes : let left := total (fun i => Rabs (fine i * count i)) items in
    total (fun i => coarse i * count i) items + total (fun i => fine i * count i) items =
      true_cost /\
    total (fun i => Rabs (coarse i * count i)) items <= true_cost + left /\
    left <= 1.001 * u * (2 * true_cost + number items * (rounder * most))).
  { unfold true_cost, number. generalize items. intros all.
    induction all as [|i l IH]; cbn [total] in *; [lra|].
    destruct (Split i) as (_ & Sum & Small), (Items i) as ((_ & P & _) & _ & _ & K).
    rewrite !Rabs_mult, (Rabs_pos_eq _ K).
    assert (A : Rabs (coarse i) <= price i + Rabs (fine i))
      by (apply Rabs_le; generalize (abs_bounds (fine i)); lra).
    apply (Rmult_le_compat_r _ _ _ K) in A, Small. apply (f_equal (Rmult (count i))) in Sum.
    assert (rounder * count i <= rounder * most)
      by (apply Rmult_le_compat_l; [rewrite Rounder; apply bpow_ge_0|apply Most]).
    cbv zeta in *. lra. }
  cbv zeta in Sizes. unfold MAX_LANE_COUNT in Range.
  assert (Product : 0 <= shifter * most <= shifter * 1e14)
    by (split; [apply Rmult_le_pos|apply Rmult_le_compat_l]; lra).
  assert (number items * (rounder * most) <= 1024 * (rounder * most))
    by (apply Rmult_le_compat_r; [unfold rounder, LEAST_PRICE_PER_SHIFTER; lra|exact Block]).
  assert (Rest : shifter * (0.999 * (most / 2^85 + / 2^52)) <= remainders <= shifter * 1e-10).
  { unfold remainders, BLOCK, QUANTUM_PER_SHIFTER. rounds (1024 * (1 / 2^95) * most + / 2^52).
    split; apply Rmult_le_compat_l; lra. }
  destruct (shifter_for_spec remainders) as [E' B']; [lra|].
  set (e' := exponent_for remainders) in *.
  assert (Finer : (-53 + e <= e' <= e)%Z)
    by (split; apply (le_bpow radix2); rewrite ?bpow_plus; simpl (pow2 (-53)); lra).
  clear Rounder. apply tier_is_exact in Coarse, Fine; try easy; try lia;
    try (unfold rounder, LEAST_PRICE_PER_SHIFTER, QUANTUM_PER_SHIFTER in *; lra);
    intros i; destruct (Split i) as (C & Sum & _), (Items i) as (_ & ? & ? & _);
      (split; [apply rnd_double|auto]).
  split; [easy|]. apply multiple_times; [|easy]. replace (fine i) with (price i - coarse i) by lra.
  apply multiple_minus; [apply prices_are_multiples; [lra|easy]|now apply multiple_finer with e].
Qed.
End Plan.
