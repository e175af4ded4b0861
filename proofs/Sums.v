(** Lemma 2: the error of a rounded sum, in any order of addition. *)
From Coq Require Import Permutation.
From Bottleneck Require Export Constants.

Section Sums.
Context {item : Type}.
Implicit Types (f g h : item -> R) (l : list item).

Fixpoint total f l := match l with nil => 0 | i :: l => f i + total f l end.
Definition number l := total (fun _ => 1) l.

Lemma total_app f l l' : total f (l ++ l') = total f l + total f l'.
Proof. induction l; simpl; lra. Qed.

Lemma total_reordered f l l' : Permutation l l' -> total f l = total f l'.
Proof. induction 1; simpl; lra. Qed.

Lemma total_le f g l : (forall i, f i <= g i) -> total f l <= total g l.
Proof. intros H. induction l as [|i l]; simpl; [|specialize (H i)]; lra. Qed.

Lemma total_nonnegative f l : (forall i, 0 <= f i) -> 0 <= total f l.
Proof. intros H. induction l as [|i l]; simpl; [|specialize (H i)]; lra. Qed.

Lemma total_abs f l : - total (fun i => Rabs (f i)) l <= total f l <= total (fun i => Rabs (f i)) l.
Proof. induction l as [|i l]; simpl; [|generalize (abs_bounds (f i))]; lra. Qed.

(** [rounded_sum f depth l r]: the code may get [r] for the sum of [f] over [l], with no term
    meeting more than [depth] roundings. A product that is rounded before it is added is a sum of
    one term, which is then merged. *)
Inductive rounded_sum f : R -> list item -> R -> Prop :=
| Empty d : 0 <= d -> rounded_sum f d nil 0
| Fused d l r i : rounded_sum f d l r -> rounded_sum f (d + 1) (i :: l) (rnd (f i + r))
| Merged d l r l' r' : rounded_sum f d l r -> rounded_sum f d l' r' ->
  rounded_sum f (d + 1) (l ++ l') (rnd (r + r'))
| Reordered d d' l l' r : rounded_sum f d l r -> d <= d' -> Permutation l l' ->
  rounded_sum f d' l' r.

Lemma sum_is_double f d l r : rounded_sum f d l r -> double r /\ 0 <= d.
Proof. induction 1; split; try lra; try easy. apply generic_format_0. Qed.

Lemma sum_nonnegative f d l r : (forall i, 0 <= f i) -> rounded_sum f d l r -> 0 <= r.
Proof. intros F. induction 1; try apply rnd_nonnegative; try specialize (F i); lra. Qed.

Lemma sum_error_by_depth f lost d l r : 0 <= lost ->
  (forall i r, double r -> Rabs (rnd (f i + r) - (f i + r)) <= u * Rabs (f i + r) + lost) ->
  rounded_sum f d l r -> d <= 7e10 ->
  Rabs (r - total f l) <=
    1.00001 * u * (d * (total (fun i => Rabs (f i)) l + lost * number l)) + lost * number l.
Proof.
  intros Lost Step. set (size l := total (fun i => Rabs (f i)) l + lost * number l).
  assert (Known :
    forall l, 0 <= lost * number l /\
    lost * number l - size l <= total f l <= size l - lost * number l).
  { intros k. generalize (total_abs f k).
    assert (0 <= number k) by (apply total_nonnegative; intros; lra). unfold size. nra. }
  assert (Deep : forall d l, 0 <= d <= 7e10 -> 0 <= d * size l <= 7e10 * size l).
  { intros e k E. assert (0 <= size l /\ 0 <= size k) by (generalize (Known l) (Known k); lra). nra.
    }
  change (rounded_sum f d l r -> d <= 7e10 ->
    Rabs (r - total f l) <= 1.00001 * u * (d * size l) + lost * number l).
  induction 1 as [d|d l r i S IH|d l r l' r' S IH S' IH'|d d' l l' r S IH D' P]; intros D;
    try (destruct (sum_is_double _ _ _ _ S) as [F D0]; specialize (IH ltac:(lra));
      apply Rabs_le_inv in IH;
         generalize (Known l) (Deep d l ltac:(lra)); intros K1 K2); apply Rabs_le.
  - unfold size, number. simpl. lra.
  - replace (size (i :: l)) with (Rabs (f i) + lost + size l) by (unfold size, number; simpl; lra).
    assert (0 <= d * (Rabs (f i) + lost)) by (generalize (Rabs_pos (f i)); nra).
    generalize (Rabs_le_inv _ _ (Step i r F)) (abs_cases (f i + r)) (abs_bounds (f i)).
    unfold number in *. cbn [total]. lra.
  - specialize (IH' ltac:(lra)). apply Rabs_le_inv in IH'. apply sum_is_double in S' as [F' _].
    replace (size (l ++ l')) with (size l + size l')
      by (unfold size, number; rewrite !total_app; lra).
    rounds_on_grid (r + r'). generalize (Known l') (Deep d l' ltac:(lra)). unfold number in *.
    rewrite !total_app. lra.
  - assert (d * size l <= d' * size l) by (apply Rmult_le_compat_r; lra).
    unfold size, number in *. rewrite <- !(total_reordered _ _ _ P). lra.
Qed.

(** Any sum of up to 2^36 terms. The first bound is for terms that cannot underflow. *)
Theorem sum_error f d l r : rounded_sum f d l r -> d <= 7e10 -> number l <= 2^36 ->
  let error := 1.00001 * u * (d * total (fun i => Rabs (f i)) l) in
  ((forall i, on_grid (f i)) -> Rabs (r - total f l) <= error) /\
  Rabs (r - total f l) <= error + MIN_POSITIVE / 100000.
Proof.
  intros S D N. assert (M := min_positive). split; [intros G|].
  - eapply Rle_trans; [apply (sum_error_by_depth f 0 d); auto|]; try lra.
    intros i x X. rewrite Rplus_0_r. auto using error_on_grid.
  - eapply Rle_trans; [apply (sum_error_by_depth f eta d); auto using error; lra|].
    assert (0 <= number l) by (apply total_nonnegative; intros; lra).
    assert (0 <= eta * number l <= eta * 2^36) by nra.
    assert (d * (eta * number l) <= 7e10 * (eta * number l)) by (apply Rmult_le_compat_r; lra). lra.
Qed.

(** A sum of the survey. It has at least two lanes, so a term meets at most half of the
    additions. *)
Definition surveyed f l r := rounded_sum f (2^35 + 2^27) l r /\ number l <= 2^36.

Lemma surveyed_on_grid f l r : surveyed f l r -> (forall i, 0 <= f i /\ on_grid (f i)) ->
  0 <= total f l /\ total f l * (1 - 4e-6) <= r <= total f l * (1 + 4e-6).
Proof.
  intros [S N] F. destruct (sum_error f _ l r S ltac:(lra) N) as [E _].
  specialize (E (fun i => proj2 (F i))). apply Rabs_le_inv in E.
  assert (0 <= total f l) by apply total_nonnegative, F.
  assert (total (fun i => Rabs (f i)) l <= total f l)
    by (apply total_le; intros; rewrite Rabs_pos_eq; [lra|apply F]).
  lra.
Qed.

(** The terms [price * computed] stand for [price * true], and have a few roundings of their own. *)
Lemma surveyed_products price computed true l r : surveyed (fun i => price i * computed i) l r ->
  (forall i, 0 <= price i /\ Rabs (computed i - true i) <= 8 * u * Rabs (true i) + eta) ->
  Rabs (r - total (fun i => price i * true i) l) <=
    4e-6 * total (fun i => price i * Rabs (true i)) l + 2 * (eta * total price l) +
      MIN_POSITIVE / 100000.
Proof.
  intros [S N] F. destruct (sum_error _ _ l r S ltac:(lra) N) as [_ E%Rabs_le_inv].
  assert (M := min_positive).
  enough (let slack := 8 * u * total (fun i => price i * Rabs (true i)) l + eta * total price l in
    0 <= total (fun i => price i * Rabs (true i)) l /\ 0 <= eta * total price l /\
    - slack <= total (fun i => price i * computed i) l - total (fun i => price i * true i) l <=
        slack /\
    total (fun i => Rabs (price i * computed i)) l <=
      total (fun i => price i * Rabs (true i)) l + slack)
    by (apply Rabs_le; cbv zeta in *; lra).
  clear S N E. cbv zeta. induction l as [|i l]; cbn [total]; [lra|].
  destruct (F i) as [P C%Rabs_le_inv].
  rewrite Rabs_mult, (Rabs_pos_eq _ P).
  assert (A : Rabs (computed i) <= (1 + 8 * u) * Rabs (true i) + eta)
    by (apply Rabs_le; generalize (abs_bounds (true i)); lra).
  destruct C as [C C']. apply (Rmult_le_compat_l _ _ _ P) in A, C, C'.
  generalize (Rmult_le_pos _ _ P (Rabs_pos (true i))) (Rmult_le_pos _ MIN_POSITIVE P ltac:(lra)).
  lra.
Qed.

(** Lemma 6 for whole prices: below [WHOLE_SUMS] nothing rounds, whether the true or the rounded sum
    shows it. *)
Theorem whole_sum_is_exact f d l r : (forall i, 0 <= f i /\ whole (f i)) -> rounded_sum f d l r ->
  r < WHOLE_SUMS \/ total f l < WHOLE_SUMS -> r = total f l.
Proof.
  intros F S. assert (Top : WHOLE_SUMS = IZR (2^53)) by (unfold WHOLE_SUMS; simpl (2^53)%Z; lra).
  assert (N : forall l, 0 <= total f l) by (intros; apply total_nonnegative, F).
  assert (Exact : forall k, total f k < WHOLE_SUMS -> rnd (total f k) = total f k).
  { intros k. generalize (N k). assert (whole (total f k)) as [z ->].
    { induction k as [|i k [z E]]; simpl; [auto|]. destruct (F i) as [_ [y ->]].
      now rewrite E, <- plus_IZR. }
    rewrite Top. intros ?%le_IZR ?%lt_IZR. apply rnd_whole. lia. }
  assert (Past : forall x, WHOLE_SUMS <= x -> WHOLE_SUMS <= rnd x).
  { intros x H%rnd_le. now rewrite Top, rnd_whole, <- Top in H. }
  set (agree r s := r = s \/ WHOLE_SUMS <= r /\ WHOLE_SUMS <= s).
  assert (Step : forall x k, agree x (total f k) -> agree (rnd x) (total f k)).
  { intros x k [->|[]]; [destruct (Rlt_or_le (total f k) WHOLE_SUMS)|]; unfold agree; auto. }
  enough (agree r (total f l)) by (unfold agree in *; lra).
  induction S as [|d l r i _ IH|d l r l' r' _ IH _ IH'|d d' l l' r _ IH _ P]; try apply Step;
    unfold agree in *.
  - now left.
  - simpl. destruct (F i). lra.
  - rewrite total_app. generalize (N l) (N l') (N nil). unfold WHOLE_SUMS in *. lra.
  - now rewrite <- (total_reordered _ _ _ P).
Qed.
End Sums.
