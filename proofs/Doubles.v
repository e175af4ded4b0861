(** IEEE doubles: 53 bits, ties to even, and gradual underflow. The exponent has no upper limit, so
    overflow is not modelled. [rnd] is one rounded operation of the code. *)
From Coq Require Export ZArith Reals Lia Lra List.
From Flocq Require Export Core.
From Flocq Require Import Relative.
Global Open Scope R_scope.

Notation format := (FLT_exp (-1074) 53).
Notation pow2 := (bpow radix2).
Notation double := (generic_format radix2 format).
Definition rnd := round radix2 format ZnearestE.
Definition whole x := exists k, x = IZR k.
Global Instance has_digits : Prec_gt_0 53. Proof. reflexivity. Qed.

(** A rounding is off by at most [u] of its result, which is 2^-53, or by [eta] where it
    underflows. *)
Definition MIN_POSITIVE := pow2 (-1022).
Notation u := (/ 9007199254740992).
Notation eta := (u * MIN_POSITIVE).

Lemma min_positive : 0 < MIN_POSITIVE <= 1e-100.
Proof.
  split; [apply bpow_gt_0|]. apply Rle_trans with (pow2 (-400)); [now apply bpow_le|simpl; lra].
Qed.

Lemma least_double : pow2 (-1074) = 2 * eta.
Proof.
  unfold MIN_POSITIVE. change (-1074)%Z with (-52 + -1022)%Z. rewrite bpow_plus. simpl (pow2 (-52)).
  lra.
Qed.

(** A bound on every double: [x <= 2^1024]. *)
Definition finite x := x * MIN_POSITIVE <= 4.

(** * Order and exactness *)

Lemma rnd_double x : double (rnd x).
Proof. apply generic_format_round; typeclasses eauto. Qed.

Lemma rnd_id x : double x -> rnd x = x.
Proof. apply round_generic; typeclasses eauto. Qed.

Lemma rnd_le x y : x <= y -> rnd x <= rnd y.
Proof. apply round_le; typeclasses eauto. Qed.

Lemma rnd_lt x y : rnd x < rnd y -> x < y.
Proof. intros H. apply Rnot_le_lt. intros L%rnd_le. lra. Qed.

Lemma rnd_opp x : rnd (- x) = - rnd x.
Proof. apply round_NE_opp. Qed.

Lemma rnd_0 : rnd 0 = 0.
Proof. apply rnd_id, generic_format_0. Qed.

Lemma rnd_nonnegative x : 0 <= x -> 0 <= rnd x.
Proof. intros H%rnd_le. now rewrite rnd_0 in H. Qed.

Lemma double_scaled m e : (Z.abs m < 2^53)%Z -> (-1074 <= e)%Z -> double (IZR m * pow2 e).
Proof. intros. apply generic_format_FLT. now exists (Float radix2 m e). Qed.

Lemma double_pow2 e : (-1074 <= e)%Z -> double (pow2 e).
Proof. now apply generic_format_FLT_bpow. Qed.

Lemma rnd_whole m : (Z.abs m <= 2^53)%Z -> rnd (IZR m) = IZR m.
Proof.
  intros H. apply rnd_id, generic_format_abs_inv. rewrite <- abs_IZR.
  destruct (Z.eq_dec (Z.abs m) (2^53)) as [->|]; [now apply (double_pow2 53)|].
  rewrite <- (Rmult_1_r (IZR _)). apply (double_scaled _ 0); lia.
Qed.

(** Within one binade, rounding is rounding to a whole number of last places. *)
Lemma rnd_in_binade x e : (-1074 <= e)%Z -> 2^52 <= x < 2^53 ->
  rnd (x * pow2 e) = IZR (ZnearestE x) * pow2 e.
Proof.
  intros He Hx. assert (Hm : (mag radix2 x = 53%Z :> Z)) by (apply mag_unique_pos; simpl; lra).
  unfold rnd, round, scaled_mantissa, cexp, F2R; simpl.
  rewrite mag_mult_bpow, Hm by lra. replace (format (53 + e)) with e by (unfold FLT_exp; lia).
  rewrite Rmult_assoc, <- bpow_plus, Z.add_opp_diag_r. simpl. now rewrite Rmult_1_r.
Qed.

Lemma nearest_half x : - / 2 <= x - IZR (ZnearestE x) <= / 2.
Proof. apply Rabs_le_inv, Znearest_half. Qed.

(** * The error of one rounding *)

Lemma abs_cases x : 0 <= x /\ Rabs x = x \/ x <= 0 /\ Rabs x = - x.
Proof. unfold Rabs. destruct Rcase_abs; lra. Qed.

Lemma abs_bounds x : - Rabs x <= x <= Rabs x.
Proof. apply Rabs_le_inv, Rle_refl. Qed.

Lemma max_cases x y : x <= y /\ Rmax x y = y \/ y <= x /\ Rmax x y = x.
Proof. unfold Rmax. destruct Rle_dec; lra. Qed.

Lemma error_normal x : MIN_POSITIVE <= Rabs x -> Rabs (rnd x - x) <= u * Rabs x.
Proof.
  intros H. eapply Rle_trans; [now apply (relative_error_N_FLT radix2 (-1074) 53)|].
  apply Rmult_le_compat_r; [apply Rabs_pos|simpl; lra].
Qed.

Lemma error x : Rabs (rnd x - x) <= u * Rabs x + eta.
Proof.
  generalize min_positive (Rabs_pos x). intros.
  destruct (Rle_or_lt MIN_POSITIVE (Rabs x)) as [N%error_normal|S]; [lra|].
  eapply Rle_trans; [apply error_le_half_ulp; typeclasses eauto|].
  rewrite ulp_FLT_small, least_double; [lra|easy|].
  eapply Rlt_le_trans; [exact S|now apply bpow_le].
Qed.

(** Sums of doubles and their whole multiples are multiples of the least double, and never
    underflow. *)
Definition on_grid x := exists k, x = IZR k * pow2 (-1074).

Lemma double_multiple x e : double x -> (e <= cexp radix2 format x)%Z ->
  exists k, x = IZR k * pow2 e.
Proof. intros F C. rewrite F, (F2R_change_exp radix2 e) by exact C. now eexists. Qed.

Lemma grid_double x : double x -> on_grid x.
Proof. intros F. apply double_multiple; [exact F|unfold cexp, FLT_exp; lia]. Qed.

Lemma grid_plus x y : on_grid x -> on_grid y -> on_grid (x + y).
Proof. intros [j ->] [k ->]. exists (j + k)%Z. rewrite plus_IZR. ring. Qed.

Lemma grid_times x k : on_grid x -> whole k -> on_grid (x * k).
Proof. intros [i ->] [j ->]. exists (i * j)%Z. rewrite mult_IZR. ring. Qed.

Lemma whole_IZR k : whole (IZR k).
Proof. now exists k. Qed.

Global Hint Resolve rnd_double rnd_nonnegative grid_double grid_plus grid_times whole_IZR : core.

Lemma error_on_grid x : on_grid x -> Rabs (rnd x - x) <= u * Rabs x.
Proof.
  intros [k E]. destruct (Rle_or_lt MIN_POSITIVE (Rabs x)) as [N|S]; [now apply error_normal|].
  rewrite rnd_id; [generalize (Rabs_pos x); rewrite Rminus_diag_eq, Rabs_R0; lra|].
  subst x. apply double_scaled; [apply lt_IZR|easy]. generalize min_positive. intros.
  rewrite Rabs_mult, least_double, (Rabs_pos_eq (2 * eta)), <- abs_IZR in S by lra. simpl (2^53)%Z.
  nra.
Qed.

(** The same as linear bounds, which [lra] can use. [lost] is [eta] or 0. *)
Definition rounds_within lost x :=
  0 <= x /\ 0 <= rnd x /\ x * (1 - u) - lost <= rnd x <= x * (1 + u) + lost \/
  x < 0 /\ rnd x <= 0 /\ x * (1 + u) - lost <= rnd x <= x * (1 - u) + lost.

Lemma linear_error lost x : Rabs (rnd x - x) <= u * Rabs x + lost -> rounds_within lost x.
Proof.
  intros H%Rabs_le_inv. generalize (abs_cases x) (rnd_le 0 x) (rnd_le x 0). rewrite rnd_0.
  unfold rounds_within. lra.
Qed.

Lemma signed x : rounds_within eta x.
Proof. apply linear_error, error. Qed.

Lemma signed_on_grid x : on_grid x -> rounds_within 0 x.
Proof. intros H%error_on_grid. apply linear_error. lra. Qed.

Lemma unsigned x : 0 <= x -> 0 <= rnd x /\ x * (1 - u) - eta <= rnd x <= x * (1 + u) + eta.
Proof. destruct (signed x); lra. Qed.

(** Each of these adds the bounds on [rnd x] to what is known. *)
Ltac rounds x := let H := fresh "Rounds" in assert (H := unsigned x ltac:(first [lra|nra])).
Ltac rounds_signed x := let H := fresh "Rounds" in
  assert (H := signed x); unfold rounds_within in H.
Ltac rounds_on_grid x :=
  let H := fresh "Rounds" in assert (H := signed_on_grid x ltac:(auto)); unfold rounds_within in H.

(** * Relative errors *)

(** [x] is within [k] roundings of [y], which is not negative. *)
Definition near k x y := 0 <= y /\ y * (1 - k * u) <= x <= y * (1 + k * u).

Lemma near_mult k j m x y x' y' : near k x y -> near j x' y' ->
  0 <= k <= 99 /\ 0 <= j <= 99 /\ k + j + 0.001 <= m -> near m (x * x') (y * y').
Proof.
  intros (Y & L & U) (Y' & L' & U') K. assert (P : 0 <= y * y') by nra.
  assert (0 <= k * j <= 9801) by nra.
  assert (0 <= y * (1 - k * u) /\ 0 <= y' * (1 - j * u)) as [] by nra.
  split; [exact P|split].
  - eapply Rle_trans; [|apply Rmult_le_compat; [| |exact L|exact L']; easy].
    replace (y * (1 - k * u) * _) with (y * y' * (1 - (k + j - k * j * u) * u)) by ring.
    apply Rmult_le_compat_l; lra.
  - eapply Rle_trans; [apply Rmult_le_compat; [| |exact U|exact U']; lra|].
    replace (y * (1 + k * u) * _) with (y * y' * (1 + (k + j + k * j * u) * u)) by ring.
    apply Rmult_le_compat_l; lra.
Qed.

Lemma near_inv k m x y : near k x y -> 0 < y -> 0 <= k <= 99 /\ k + 0.001 <= m ->
  near m (/ x) (/ y).
Proof.
  intros (_ & B) Y K. assert (X : 0 < x) by nra. assert (I := Rinv_0_lt_compat y Y).
  assert (R : 1 - k * u <= x / y <= 1 + k * u).
  { assert (x / y * y = x) by (field; lra). split; apply Rmult_le_reg_r with y; lra. }
  replace (/ x) with (/ y * (y / x)) by (field; lra).
  assert (E : y / x * (x / y) = 1) by (field; lra).
  assert (S : 0 < y / x) by now apply Rdiv_lt_0_compat.
  revert E S R. generalize (y / x) (x / y). intros s r E S R.
  assert (s <= 1.000001) by nra. assert (k * s <= k + 0.0001) by nra.
  split; [lra|split; apply Rmult_le_compat_l; nra].
Qed.

Lemma near_rnd k m x y : near k x y -> on_grid x \/ MIN_POSITIVE <= x ->
  0 <= k <= 99 /\ k + 1.001 <= m -> near m (rnd x) y.
Proof.
  intros (Y & B) N K. assert (X : 0 <= x) by nra. assert (E : Rabs (rnd x - x) <= u * Rabs x).
  { destruct N; [now apply error_on_grid|apply error_normal; now rewrite Rabs_pos_eq]. }
  rewrite (Rabs_pos_eq x X) in E. apply Rabs_le_inv in E.
  assert (0 <= y * k <= y * 99 /\ y * (k + 1.001) <= y * m) by nra. split; lra.
Qed.

Lemma near_self x : 0 <= x -> near 0 x x.
Proof. unfold near. lra. Qed.

(** The inverse of a large double is subnormal, but loses at most two bits. *)
Lemma near_inverse c : 0 < c -> finite c -> near 5 (rnd (/ c)) (/ c).
Proof.
  unfold finite, near. intros C F. assert (I := Rinv_0_lt_compat c C). rounds (/ c).
  assert (c * / c = 1) by (field; lra). assert (MIN_POSITIVE <= 4 * / c) by nra. lra.
Qed.

(** * Ordinals *)

(** The double that is [n] ordinals above [x]. *)
Fixpoint shifted (n : nat) x := match n with O => x | S n => succ radix2 format (shifted n x) end.

Lemma shifted_at_most n x size : INR n <= 99 -> Rabs x <= size -> MIN_POSITIVE <= size ->
  x <= shifted n x <= x + 2.001 * u * (INR n * size).
Proof.
  intros N X%Rabs_le_inv Size. assert (M := min_positive). revert N.
  induction n; [simpl; lra|]. rewrite S_INR. cbn [shifted]. intros N. specialize (IHn ltac:(lra)).
  set (y := shifted n x) in *.
  generalize (succ_ge_id radix2 format y) (succ_le_plus_ulp radix2 format y).
  assert (INR n * size <= 99 * size) by (apply Rmult_le_compat_r; lra).
  enough (ulp radix2 format y <= 2.001 * u * size) by lra.
  destruct (Rle_or_lt MIN_POSITIVE (Rabs y)) as [L|S].
  - generalize (ulp_FLT_le radix2 (-1074) 53 y L) (abs_cases y). simpl (pow2 (1 - 53)). lra.
  - rewrite ulp_FLT_small, least_double; [lra|easy|].
    eapply Rlt_le_trans; [exact S|now apply bpow_le].
Qed.

(** A step is at least [u x] and at least [2 eta], and so at least any mean of the two. *)
Lemma shifted_at_least n x : 0 <= x ->
  x + INR n * (0.94 * (u * x) + 0.06 * (2 * eta)) <= shifted n x.
Proof.
  intros X. assert (M := min_positive). induction n; [simpl; lra|]. rewrite S_INR. cbn [shifted].
  set (y := shifted n x) in *.
  assert (x <= y) by (generalize (pos_INR n); nra). rewrite succ_eq_pos by lra.
  assert (U : ulp radix2 format 0 <= ulp radix2 format y)
    by (apply ulp_ge_ulp_0; typeclasses eauto).
  rewrite ulp_FLT_0, least_double in U by easy. generalize (ulp_FLT_gt radix2 (-1074) 53 y).
  rewrite Rabs_pos_eq by lra. change (pow2 (- (53))) with u. lra.
Qed.
