(** Lemma 5: [wide_reach], for integers that are too large for a double. *)
From Bottleneck Require Export NearestCount.

(** Arithmetic modulo 2^64, read as signed. *)
Definition wrapped z := ((z + 2^63) mod 2^64 - 2^63)%Z.

Section Wide.
Variables rate need stock level lower ahead : Z.
Variable greatest_need : R.
Hypothesis Valid :
  1 <= IZR rate /\ 1 <= IZR need <= greatest_need /\ 0 <= IZR level /\ 0 <= IZR ahead <= 1.
Hypothesis Narrow : IZR rate < LANE_LIMIT_integers /\ IZR need < LANE_LIMIT_integers.
Hypothesis Small : is_small (IZR rate) (IZR need) (rnd (IZR stock)) (IZR lower) (rnd (IZR level)).

(** The truth: what the supply of a count has over the level's demand. Divided by the need, it is
    the value less the level. *)
Definition true_surplus count := (rate * (count + ahead) + stock - need * level)%Z.

(** The code. *)
Let units := rnd (rnd (rnd (rnd (IZR level) * IZR need) - rnd (IZR stock)) / IZR rate).
Let on_line := rnd (units - IZR ahead).
Let guess := ZnearestE (Rmax on_line (IZR lower)).
Let rough := rnd (rnd (IZR guess - on_line) * IZR rate).
Let surplus := if Rlt_dec rough UNWRAPPED then rnd (IZR (wrapped (true_surplus guess))) else rough.
Let more := if Rlt_dec surplus 0 then 1%Z else 0%Z.
Let over := rnd (IZR more * IZR rate + surplus).
Definition count := (guess + more)%Z.
Definition above := Zfloor (rnd (over / IZR need)).

Lemma guess_is_close : let s := IZR (true_surplus guess) in
  (lower <= guess)%Z /\ - IZR rate < s /\ ((lower < guess)%Z -> s < IZR rate) /\
    - IZR rate <= rough - s <= IZR rate.
Proof.
  destruct Small as [S L]. unfold MAX_LANE_COUNT, LANE_LIMIT_integers in *.
  assert (M := min_positive).
  rounds (IZR level). assert (T : 0 <= rnd (IZR level) * IZR need) by (apply Rmult_le_pos; lra).
  assert (F : finite (IZR rate))
    by (apply Rle_trans with (2^51 * 1e-100); [apply Rmult_le_compat|]; lra).
  assert (E := line_error (IZR rate) (IZR need) (rnd (IZR stock))
    (rnd (IZR level)) units ltac:(lra) F T (or_introl eq_refl)).
  apply Rabs_le_inv in E. assert (B := abs_bounds (rnd (IZR stock))).
  assert (MIN_POSITIVE * IZR need <= 1e-100 * 2^51) by (apply Rmult_le_compat; lra).
  destruct Rounds as (_ & Low & High). apply (Rmult_le_compat_r (IZR need)) in Low, High; [|lra..].
  assert (Q : - (0.14 * IZR rate) <= units * IZR rate - (IZR level * IZR need - IZR stock) <=
    0.14 * IZR rate)
    by (rounds_signed (IZR stock); lra).
  assert (U : - 1.01e14 <= units <= 1.01e14) by (split; apply Rmult_le_reg_r with (IZR rate); lra).
  rounds_small 1 (units - IZR ahead). fold on_line in Rounds.
  generalize (nearest_half (Rmax on_line (IZR lower))) (max_cases on_line (IZR lower)). fold guess.
  intros Half Max.
  assert (G : - / 2 <= IZR guess - on_line <= 2.1e14) by lra.
  assert (Far : (lower < guess)%Z -> (IZR guess - on_line) * IZR rate <= / 2 * IZR rate).
  { intros K%Zlt_le_succ%IZR_le. rewrite succ_IZR in K. apply Rmult_le_compat_r; lra. }
  split; [apply Z.lt_succ_r, lt_IZR; rewrite succ_IZR; lra|]. clear Max.
  rounds_small 1 (IZR guess - on_line).
  destruct Rounds as [R1 R2], Rounds0 as [R3 R4], G as [G1 G2].
  apply (Rmult_le_compat_r (IZR rate)) in R1, R2, R3, R4, G1, G2; [|lra..].
  rounds_small (IZR rate) (rnd (IZR guess - on_line) * IZR rate). fold rough in Rounds.
  unfold true_surplus. rewrite minus_IZR, plus_IZR, !mult_IZR, plus_IZR.
  repeat split; try intros K%Far; lra.
Qed.

(** The surplus is exact, or rounded once, or both it and the truth are huge. *)
Lemma over_cases : let s := IZR (true_surplus count) in
  ((true_surplus guess < 0 /\ more = 1 \/ 0 <= true_surplus guess /\ more = 0)%Z /\ 0 <= s) /\
  (over = rnd s \/ 2^62 - 2^51 <= s /\ 2^62 <= over).
Proof.
  destruct guess_is_close as (_ & Low & _ & Rough). unfold LANE_LIMIT_integers in Narrow. cbv zeta.
  replace (true_surplus count) with (more * rate + true_surplus guess)%Z
    by (unfold true_surplus, count; ring).
  rewrite plus_IZR, mult_IZR. unfold over, more, surplus, UNWRAPPED.
  set (s := true_surplus guess) in *.
  destruct (Rlt_dec rough (2^62)) as [Near|Far].
  - assert (- 2^53 < s < 2^63)%Z by (split; apply lt_IZR; simpl; lra).
    replace (wrapped s) with s by (unfold wrapped; rewrite Z.mod_small; lia).
    destruct (Z_lt_le_dec s 0) as [N|P].
    + rewrite (rnd_whole s) by lia. assert (N' := IZR_lt _ _ N).
      destruct (Rlt_dec (IZR s) 0); [|lra]. repeat split; auto; lra.
    + assert (P' := IZR_le _ _ P). generalize (rnd_nonnegative _ P').
      destruct (Rlt_dec (rnd (IZR s)) 0); [lra|].
      rewrite Rmult_0_l, !Rplus_0_l, (rnd_id (rnd _)) by auto. auto.
  - destruct (Rlt_dec rough 0); [lra|]. rewrite Rmult_0_l, !Rplus_0_l, rnd_id by apply rnd_double.
    repeat split; try lra. right. split; [apply le_IZR; lra|easy].
Qed.

Theorem wide_count_is_least :
  (lower <= count /\ 0 <= true_surplus count /\ (lower < count -> true_surplus (count - 1) < 0))%Z.
Proof.
  destruct guess_is_close as (L & _ & High & _), over_cases as [[More ?%le_IZR] _].
  assert (lower < guess -> true_surplus guess < rate)%Z by auto using lt_IZR.
  unfold count, true_surplus in *. destruct More as [[? E]|[? E]]; rewrite E in *; lia.
Qed.

Lemma demand_error bar : 0 <= bar ->
  (bar + 1) * IZR need <= 1.001 * rnd (rnd (bar + 1) * greatest_need).
Proof.
  intros B. assert (M := min_positive). rounds (bar + 1).
  assert (0.9999 * (bar + 1) * IZR need <= rnd (bar + 1) * greatest_need)
    by (apply Rmult_le_compat; lra).
  assert (1 * 1 <= (bar + 1) * IZR need) by (apply Rmult_le_compat; lra).
  rounds (rnd (bar + 1) * greatest_need). lra.
Qed.

Lemma quotient_above bar : IZR (bar + 1) * IZR need <= IZR (true_surplus count) ->
  (bar < true_surplus count / need)%Z.
Proof.
  rewrite <- mult_IZR. intros H%le_IZR. assert (0 < need)%Z by (apply lt_IZR; lra).
  apply Z.le_succ_l, Z.div_le_lower_bound; lia.
Qed.

(** [bar] is the height of the window in [LanePlan::of], and the block's least value in
    [scan::of_kind]. *)
Theorem wide_value_is_exact bar : 0 <= IZR bar ->
  rnd (rnd (IZR bar + 1) * greatest_need) < LANE_LIMIT_integers ->
  let value := (true_surplus count / need)%Z in (above = value \/ bar < above /\ bar < value)%Z.
Proof.
  unfold LANE_LIMIT_integers in *. intros B Test. assert (D := demand_error _ B).
  assert (M := min_positive).
  destruct over_cases as [[_ S] Over]. unfold above. cbv zeta.
  destruct (Z_le_gt_dec (true_surplus count) (2^52)) as [Near|Far%Z.gt_lt%IZR_lt]; [left|right].
  - generalize (IZR_le _ _ Near) (le_IZR _ _ S). simpl (IZR (2^52)). intros.
    destruct Over as [->|]; [|lra].
    rewrite rnd_whole by lia. apply floor_kept; [lia|].
    split; [apply lt_IZR|apply le_IZR; simpl]; lra.
  - simpl (IZR (2^52)) in Far. split; [|apply quotient_above; rewrite plus_IZR; lra].
    rounds (IZR (true_surplus count)).
    assert (E : over / IZR need * IZR need = over) by (field; lra).
    assert (1.5 * (IZR bar + 1) <= over / IZR need) by (apply Rmult_le_reg_r with (IZR need); lra).
    rounds (over / IZR need). apply Z.le_succ_l, Zfloor_lub. rewrite succ_IZR. lra.
Qed.

(** The test by which [scan::of_kind] keeps a block whose [least] value is not exact. *)
Theorem wide_value_is_higher least objective : 0 <= least <= IZR above -> 0 <= IZR objective ->
  rnd (rnd (least + 1) * greatest_need) < UNWRAPPED / 2 ->
    rnd (IZR (objective + 1)) < rnd (least * JUST_BELOW) ->
  (objective < true_surplus count / need)%Z.
Proof.
  unfold UNWRAPPED, JUST_BELOW. intros L O Test Higher%rnd_lt. apply quotient_above.
  rewrite plus_IZR in *.
  assert (D := demand_error least ltac:(lra)). assert (M := min_positive).
  destruct over_cases as [[_ S] Over].
  rounds (IZR (true_surplus count)). assert (E : over / IZR need * IZR need = over) by (field; lra).
  assert (0 <= over / IZR need) by (apply Rmult_le_reg_r with (IZR need); lra).
  rounds (over / IZR need).
  assert (Floor := Zfloor_lb (rnd (over / IZR need))). fold above in Floor.
  assert (Q : (IZR objective + 1) * (1 + 6 * u) <= over / IZR need /\ IZR objective <= least)
    by lra.
  destruct Q as [Q Q']. apply (Rmult_le_compat_r (IZR need)) in Q, Q'; [|lra..].
  assert (1 * 1 <= (IZR objective + 1) * IZR need) by (apply Rmult_le_compat; lra). lra.
Qed.
End Wide.
