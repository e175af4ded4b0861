(** Lemmas 1 and 4: whole numbers held in doubles. *)
From Bottleneck Require Export Constants.

(** * Lemma 1. Rounding by addition *)

Lemma nearest_shift v r : Z.even r = true -> ZnearestE (v + IZR r) = (ZnearestE v + r)%Z.
Proof.
  intros E.
  assert (F : Zfloor (v + IZR r) = (Zfloor v + r)%Z).
  { apply Zfloor_imp. rewrite !plus_IZR. generalize (Zfloor_lb v) (Zfloor_ub v). lra. }
  assert (C : Zceil (v + IZR r) = (Zceil v + r)%Z).
  { apply Zceil_imp. rewrite minus_IZR, plus_IZR. generalize (Zceil_lb v) (Zceil_ub v). lra. }
  unfold Znearest. rewrite F, C, plus_IZR, Z.even_add, E.
  replace (v + IZR r - (IZR (Zfloor v) + IZR r)) with (v - IZR (Zfloor v)) by ring.
  destruct (Rcompare _ _), (Z.even (Zfloor v)); reflexivity.
Qed.

(** The first equation gives the bits: from 2^52 to 2^53, each whole number has the next bit
    pattern. *)
Definition rounds_by rounder v :=
  rnd (v + rounder) = IZR (ZnearestE v) + rounder /\
    rnd (rnd (v + rounder) - rounder) = IZR (ZnearestE v).

Lemma rounds_by_even r rounder v : Z.even r = true -> rounder = IZR r ->
  Rabs v <= 2^52 -> 2^52 <= v + rounder < 2^53 -> rounds_by rounder v.
Proof.
  intros Even -> V%Rabs_le_inv B. assert (E : rnd (v + IZR r) = IZR (ZnearestE v) + IZR r).
  { rewrite <- plus_IZR, <- nearest_shift by exact Even.
    generalize (rnd_in_binade (v + IZR r) 0 ltac:(lia) B). simpl (pow2 0). now rewrite !Rmult_1_r. }
  split; [exact E|]. rewrite E, <- plus_IZR, <- minus_IZR, Z.add_simpl_r. apply rnd_whole, le_IZR.
  rewrite abs_IZR. generalize (nearest_half v). intros. apply Rabs_le. simpl. lra.
Qed.

Theorem rounding_by_addition v : Rabs v < LANE_LIMIT_integers -> rounds_by ROUNDER v.
Proof.
  unfold LANE_LIMIT_integers, ROUNDER. intros H. generalize (abs_bounds v). intros.
  apply (rounds_by_even (3 * 2^51)); [reflexivity|simpl (3 * 2^51)%Z|..]; lra.
Qed.

Theorem rounding_by_addition_unsigned v : 0 <= v < SMALL_QUOTIENT -> rounds_by ROUNDER_unsigned v.
Proof.
  unfold SMALL_QUOTIENT, ROUNDER_unsigned. intros H.
  apply (rounds_by_even (2^52)); [reflexivity|simpl (2^52)%Z|apply Rabs_le|]; lra.
Qed.

(** * Lemma 4. Whole quotients *)

Lemma floor_kept p c : (Z.abs p <= 2^52)%Z -> (0 < c <= 2^53)%Z ->
  Zfloor (rnd (IZR p / IZR c)) = (p / c)%Z.
Proof.
  intros Hp Hc. set (k := (p / c)%Z). assert (K : (k * c <= p /\ p + 1 <= (k + 1) * c)%Z).
  { generalize (Z.div_mod p c ltac:(lia)) (Z.mod_pos_bound p c ltac:(lia)). fold k. lia. }
  assert (Kb : (Z.abs k <= 2^53)%Z) by nia.
  destruct K as [K1%IZR_le K2%IZR_le]. rewrite mult_IZR in K1, K2. rewrite !plus_IZR in K2.
  assert (C : 0 < IZR c <= IZR (2^53)) by (split; [apply IZR_lt|apply IZR_le]; lia).
  apply IZR_le in Hp. rewrite abs_IZR in Hp. apply Rabs_le_inv in Hp. simpl in Hp, C.
  set (x := IZR p / IZR c). assert (X : x * IZR c = IZR p) by (unfold x; field; lra).
  apply Zfloor_imp. split; [rewrite <- (rnd_whole k Kb); apply rnd_le; nra|].
  rewrite plus_IZR. apply Rmult_lt_reg_r with (IZR c); [lra|]. assert (M := min_positive).
  assert (eta * IZR c <= 0.1) by nra.
  destruct (signed x) as [(_ & _ & _ & E)|(_ & _ & _ & E)]; apply (Rmult_le_compat_r (IZR c)) in E;
    lra.
Qed.

Theorem whole_quotient p c : (Z.abs p <= 2^52)%Z -> (0 < c <= 2^53)%Z ->
  Zfloor (rnd (IZR p / IZR c)) = Zfloor (IZR p / IZR c) /\
  Zceil (rnd (IZR p / IZR c)) = Zceil (IZR p / IZR c).
Proof.
  intros Hp Hc. unfold Zceil. rewrite <- rnd_opp.
  replace (- (IZR p / IZR c)) with (IZR (- p) / IZR c) by (rewrite opp_IZR; unfold Rdiv; ring).
  now rewrite !floor_kept, !Zfloor_div by lia.
Qed.

(** The test of [LanePlan::of] keeps every supply and demand within that theorem. Its terms are
    those of the survey, and [held] is the greatest rate times 2 more than the greatest lower
    bound. *)
Theorem greatest_amount_is_small level need stock held : 0 <= level -> 0 <= need -> 0 <= stock ->
  0 <= held ->
  rnd (rnd (rnd (rnd (level + 1) * need) + stock) + rnd held) < LANE_LIMIT_integers ->
  level * need + stock + held <= 2^52.
Proof.
  unfold LANE_LIMIT_integers. intros L N S H. assert (M := min_positive). rounds (level + 1).
  assert (0.9 * level * need <= rnd (level + 1) * need) by (apply Rmult_le_compat_r; lra).
  set (demand := rnd (level + 1) * need) in *. rounds demand. rounds held.
  rounds (rnd demand + stock). rounds (rnd (rnd demand + stock) + rnd held). lra.
Qed.
