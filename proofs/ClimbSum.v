(** Lemma 6 as the climb tests it: after the sum is taken, with a shifter that was only a guess. *)
From Flocq Require Import Pff2Flocq.
From Bottleneck Require Export Tier.

(** [Climb::close] *)
Theorem two_sum x y : double x -> double y ->
  let nearest := rnd (x + y) in let absorbed := rnd (nearest - x) in
  nearest + rnd (rnd (x - rnd (nearest - absorbed)) + rnd (y - absorbed)) = x + y.
Proof.
  apply TwoSum_correct; try easy. intros n.
  rewrite Z.even_opp, Z.even_add. now destruct (Z.even n).
Qed.

Lemma error_within size x : MIN_POSITIVE <= size -> - size <= x <= size ->
  - (2 * u * size) <= rnd x - x <= 2 * u * size.
Proof. intros. generalize min_positive. rounds_signed x. lra. Qed.

Ltac rounds_below size x :=
  let H := fresh "Rounds" in assert (H := error_within size x ltac:(lra) ltac:(lra)).

Section Climb.
Context {item : Type}.
Variables (has_fma : bool) (e : Z) (price count : item -> R).
Hypothesis Normal : (-969 <= e)%Z.
Hypothesis Terms : forall i, double (price i) /\ double (count i) /\ multiple e (price i * count i).
Hypothesis Unsigned : forall i, 0 <= price i * count i.

Notation shifter := (pow2 e / QUANTUM_PER_SHIFTER).
Notation cost := (total (fun i => price i * count i)).

Lemma shifter_is_large : 0 < MIN_POSITIVE <= shifter.
Proof.
  assert (MIN_POSITIVE <= pow2 e) by (apply bpow_le; lia). generalize min_positive.
  unfold QUANTUM_PER_SHIFTER. lra.
Qed.

(** However far a sum has left its range, each step is off by only a few roundings. *)
Lemma add_is_close i before size : 0 <= before -> MIN_POSITIVE <= size ->
  before + price i * count i <= size ->
  let '(taken, dropped) := add has_fma (price i) (count i) before in
  - (8 * u * size) <= taken - (before + price i * count i) <= 8 * u * size /\
  - (20 * u * size) <= dropped <= 20 * u * size.
Proof.
  generalize min_positive (Unsigned i). destruct (Terms i) as (P & K & W), has_fma; cbn [add];
    rewrite ?dekker by eauto using multiple_is_normal; set (term := price i * count i); intros.
  - rounds_below (2 * size) (term + before). set (taken := rnd (term + before)) in *.
    rounds_below (2 * size) (before - taken). rounds_below size (term + rnd (before - taken)). lra.
  - rounds_below size term. rounds_below (2 * size) (before + rnd term).
    set (taken := rnd (before + rnd term)) in *. rounds_below (2 * size) (taken - before).
    rounds_below size (rnd term - rnd (taken - before)).
    rounds_below size (rnd (rnd term - rnd (taken - before)) + (term - rnd term)). lra.
Qed.

(** A generous bound on the errors so far, which adds up well across lanes. *)
Let drift l := 100 * u * (number l * number l * (shifter * 1.5 + cost l)).

Lemma drift_bounds l : number l <= 1024 ->
  0 <= number l /\ 0 <= cost l /\ 0 <= drift l <= 2e-8 * (shifter * 1.5 + cost l).
Proof.
  intros N. assert (0 <= number l) by (apply total_nonnegative; intros; lra).
  assert (0 <= cost l) by now apply total_nonnegative.
  assert (0 <= number l * number l <= 1024 * 1024) as [L U] by (clear - N H; nra).
  generalize shifter_is_large. intros. apply (Rmult_le_compat_r (shifter * 1.5 + cost l)) in L, U;
    unfold drift; lra.
Qed.

Lemma lane_is_close l : number l <= 1024 -> let '(taken, dropped) := lane has_fma e price count l in
  - drift l <= 1.2 * (taken - shifter * 1.5 - cost l) <= drift l /\ - drift l <= dropped <= drift l.
Proof.
  assert (S := shifter_is_large). induction l as [|i l IH]; cbn [lane].
  - unfold drift, number. cbn [total]. lra.
  - change (number (i :: l)) with (1 + number l). intros N. destruct lane as [before dropped].
    destruct (drift_bounds l) as (N0 & C & D); [lra|]. specialize (IH ltac:(lra)).
    assert (U := Unsigned i). set (top := shifter * 1.5 + cost (i :: l)).
    assert (Top : top = shifter * 1.5 + cost l + price i * count i)
      by (unfold top; cbn [total]; lra).
    assert (drift l + 100 * u * top <= drift (i :: l)).
    { unfold drift. fold top. change (number (i :: l)) with (1 + number l). rewrite Top.
      generalize (Rmult_le_pos _ _ (Rmult_le_pos _ _ N0 N0) U) (Rmult_le_pos _ top N0). rewrite Top.
      lra. }
    assert (Add := add_is_close i before (2 * top) ltac:(lra) ltac:(lra) ltac:(lra)).
    destruct add as [taken more]. rounds_below top (dropped + more). cbn [total]. lra.
Qed.

Lemma parts_are_close l x y : parts has_fma e price count l x y -> number l <= 1024 ->
  1 <= number l /\ - drift l <= x - cost l <= drift l /\ - drift l <= y <= drift l.
Proof.
  assert (S := shifter_is_large). induction 1 as [l One|l x y l' x' y' _ IH _ IH']; intros N.
  - generalize (lane_is_close l N) (drift_bounds l N). destruct lane as [taken dropped].
    cbn [fst snd]. intros. rounds_below (2 * (shifter * 1.5 + cost l)) (taken - shifter * 1.5).
    enough (100 * u * (1 * (shifter * 1.5 + cost l)) <= drift l) by lra.
    apply Rmult_le_compat_l, Rmult_le_compat_r; [lra..|clear - One; nra].
  - assert (Number : number (l ++ l') = number l + number l') by apply total_app.
    assert (0 <= number l /\ 0 <= number l') by (split; apply total_nonnegative; intros; lra).
    destruct IH as [One B], IH' as [One' B']; [lra..|].
    destruct (drift_bounds l) as (_ & C & D), (drift_bounds l') as (_ & C' & D'); [lra..|].
    set (top := shifter * 1.5 + (cost l + cost l')).
    assert (drift l + drift l' + 100 * u * top <= drift (l ++ l')).
    { unfold drift. rewrite Number, total_app. fold top.
      assert (1 * 1 * top <= number l * number l' * top)
        by (apply Rmult_le_compat_r, Rmult_le_compat; unfold top; lra).
      generalize (Rmult_le_pos _ _ (Rle_0_sqr (number l)) C')
        (Rmult_le_pos _ _ (Rle_0_sqr (number l')) C).
      unfold Rsqr, top in *. lra. }
    rewrite total_app. assert (Top := eq_refl top). unfold top at 2 in Top.
    rounds_below (2 * top) (x + x'). rounds_below top (y + y'). lra.
Qed.

Theorem climb_sum_is_exact l x y : parts has_fma e price count l x y -> number l <= IZR BLOCK ->
  rnd (x + y) < shifter * 0.25 -> x + y = cost l.
Proof.
  intros Parts N Test. apply (tier_is_exact has_fma e); try easy.
  apply Rle_trans with (cost l); [apply total_le; intros i; now right; apply Rabs_pos_eq|].
  generalize (parts_are_close l x y Parts N) (drift_bounds l N) shifter_is_large.
  rounds_signed (x + y). lra.
Qed.
End Climb.
