(** Lemma 10: the rounded amount that is left, in [spend_on_few]. *)
From Bottleneck Require Export Lines.

Section Leftover.
(** The budget, the most that fits it, and the exact and the reported cost of the least point. *)
Variables b limit cost spent : R.
Hypothesis Budget : 0 <= b /\ b <= limit <= shifted TOLERANCE_doubles b /\ 0 <= cost <= limit.
(** [Budget::reported] rounds to nearest or upward, and gives [b] for a cost above it that fits. *)
Hypothesis Spent :
  0 <= spent /\ Rabs (spent - cost) <= 2 * (u * cost + eta) \/ spent = b /\ b <= cost.

(** After so many purchases: what is truly left, and the code's figure for it. Integers are rounded
    as they are read. *)
Inductive is_left : nat -> R -> R -> Prop :=
| At_first : is_left 0 (limit - cost) (rnd (rnd b - rnd spent))
| Bought n exact left price : is_left n exact left -> 0 <= price <= exact ->
    is_left (S n) (exact - price) (rnd (left - rnd price)).

Let doubt := rnd (rnd (rnd b * DOUBT_leftover) + MIN_POSITIVE).

Lemma limit_error : limit <= b + 9 * (u * b + eta).
Proof. generalize (tolerance_error _ b (le_n _)). rewrite Rabs_pos_eq; lra. Qed.

Lemma left_error n exact left : is_left n exact left -> INR n <= 99 ->
  0 <= exact <= limit /\ Rabs (left - exact) <= (22 + 2.01 * INR n) * (u * b + eta).
Proof.
  generalize min_positive limit_error. intros M L. induction 1 as [|n exact left price _ IH P].
  - intros _. split; [lra|]. assert (S := abs_bounds (spent - cost)). rounds b. rounds spent.
    rounds_signed (rnd b - rnd spent). simpl. apply Rabs_le. lra.
  - rewrite S_INR. intros N. destruct IH as [E B%Rabs_le_inv]; [lra|]. split; [lra|].
    assert (INR n * (u * b + eta) <= 99 * (u * b + eta)) by (apply Rmult_le_compat_r; lra).
    rounds price. rounds_signed (left - rnd price). apply Rabs_le. lra.
Qed.

(** The two tests that spare the exact cost: a price above [dearest] does not fit, and one that
    leaves the doubt does. *)
Theorem few_units n exact left price : is_left n exact left -> (n <= MAX_UNITS)%nat -> 0 <= price ->
  (rnd (left + doubt) < price -> exact < price) /\
    (doubt <= rnd (left - rnd price) -> price <= exact).
Proof.
  intros Left N%le_INR P. simpl in N. destruct (left_error _ _ _ Left) as [E B%Rabs_le_inv]; [lra|].
  generalize min_positive limit_error. intros M L.
  assert (INR n * (u * b + eta) <= INR MAX_UNITS * (u * b + eta))
    by (apply Rmult_le_compat_r; simpl; lra). simpl (INR MAX_UNITS) in *.
  assert (D : 127 * (u * b + eta) <= doubt).
  { unfold doubt, DOUBT_leftover. rounds b. rounds (rnd b * (64 / 2^52)).
    rounds (rnd (rnd b * (64 / 2^52)) + MIN_POSITIVE). lra. }
  rounds price. split; [rounds_signed (left + doubt)|rounds_signed (left - rnd price)]; lra.
Qed.
End Leftover.
