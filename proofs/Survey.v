(** Lemma 2: the bounds that are drawn from the survey's sums, operation by operation. *)
From Bottleneck Require Export Sums Bounds.

Section Survey.
Context {item : Type}.
Variables (items : list item) (rate need stock listed lower : item -> R).
Hypothesis valid : forall i,
  (0 < rate i /\ finite (rate i)) /\ 0 <= need i /\ (0 <= listed i /\ double (listed i)) /\
    0 <= lower i /\ whole (lower i).

(** An idle item counts as free, but for its lower bound. *)
Let price i := if Req_EM_T (need i) 0 then 0 else listed i.
Let per_rate i := rnd (/ rate i).

Variables slope price_sum on_hand_worth debt_worth lower_cost : R.
Hypothesis Slope : surveyed (fun i => price i * rnd (need i * per_rate i)) items slope.
Hypothesis Price_sum : surveyed price items price_sum.
Hypothesis On_hand_worth :
  surveyed (fun i => price i * Rmax (rnd (stock i * per_rate i)) 0) items on_hand_worth.
Hypothesis Debt_worth :
  surveyed (fun i => price i * Rmax (rnd (- stock i * per_rate i)) 0) items debt_worth.
Hypothesis Lower_cost : surveyed (fun i => listed i * lower i) items lower_cost.

Definition cost_of (x : item -> R) := total (fun i => listed i * x i) items.

(** The true sums. *)
Let SLOPE := total (fun i => price i * (need i / rate i)) items.
Let PRICES := total price items.
Let WORTH amount := total (fun i => price i * Rmax (amount i / rate i) 0) items.
Let ON_HAND := WORTH stock.
Let DEBTS := WORTH (fun i => - stock i).
Let underflow := 2 * (eta * PRICES) + MIN_POSITIVE / 100000.

(** Proves a linear relation between sums from the same relation for each item. *)
Ltac by_items := unfold SLOPE, PRICES, ON_HAND, DEBTS, WORTH, cost_of; generalize items;
  let l := fresh "l" in intros l; induction l as [|i l IH]; cbn [total]; [lra|].

Lemma price_cases i :
  0 <= price i <= listed i /\ (need i = 0 /\ price i = 0 \/ 0 < need i /\ price i = listed i).
Proof. unfold price. destruct (valid i) as (_ & ? & [] & _), Req_EM_T; lra. Qed.

Lemma per_rate_error x i :
  Rabs (rnd (x * per_rate i) - x / rate i) <= 8 * u * Rabs (x / rate i) + eta.
Proof.
  destruct (valid i) as [[C F] _]. destruct (near_inverse _ C F) as [I B]. fold (per_rate i) in B.
  rounds_signed (x * per_rate i). generalize (abs_cases (x / rate i)). unfold Rdiv. intros.
  apply Rabs_le.
  destruct (Rle_or_lt 0 x).
  - assert (0 <= x * / rate i /\
      x * (/ rate i * (1 - 5 * u)) <= x * per_rate i <= x * (/ rate i * (1 + 5 * u)))
      by (repeat split; [apply Rmult_le_pos|apply Rmult_le_compat_l..]; lra). lra.
  - assert (0 <= - x * / rate i /\
      - x * (/ rate i * (1 - 5 * u)) <= - x * per_rate i <= - x * (/ rate i * (1 + 5 * u)))
      by (repeat split; [apply Rmult_le_pos|apply Rmult_le_compat_l..]; lra). lra.
Qed.

Lemma prices_error : 0 <= PRICES /\ PRICES * (1 - 4e-6) <= price_sum <= PRICES * (1 + 4e-6).
Proof.
  apply (surveyed_on_grid _ _ _ Price_sum). intros i. split; [apply price_cases|].
  apply grid_double. unfold price. destruct Req_EM_T; [apply generic_format_0|apply valid].
Qed.

Lemma lower_error :
  0 <= cost_of lower /\ cost_of lower * (1 - 4e-6) <= lower_cost <= cost_of lower * (1 + 4e-6).
Proof.
  apply (surveyed_on_grid _ _ _ Lower_cost). intros i. destruct (valid i) as (_ & _ & [] & []).
  split; [nra|auto].
Qed.

Lemma slope_error : 0 <= SLOPE /\ 0 <= slope /\ Rabs (slope - SLOPE) <= 4e-6 * SLOPE + underflow.
Proof.
  assert (N : forall i, 0 <= need i / rate i).
  { intros i. destruct (valid i) as ([?%Rinv_0_lt_compat _] & ? & _). unfold Rdiv. nra. }
  repeat split.
  - apply total_nonnegative. intros i. apply Rmult_le_pos; [apply price_cases|apply N].
  - refine (sum_nonnegative _ _ _ _ _ (proj1 Slope)). intros i.
    destruct (valid i) as ([?%Rinv_0_lt_compat _] & ? & _).
    apply Rmult_le_pos, rnd_nonnegative, Rmult_le_pos, rnd_nonnegative; try lra. apply price_cases.
  - eapply Rle_trans; [apply (surveyed_products _ _ (fun i => need i / rate i) _ _ Slope)|].
    + intros i. split; [apply price_cases|apply per_rate_error].
    + enough (total (fun i => price i * Rabs (need i / rate i)) items <= SLOPE)
        by (unfold underflow, PRICES; lra).
      by_items. rewrite Rabs_pos_eq by apply N. lra.
Qed.

Lemma worth_error amount worth :
  surveyed (fun i => price i * Rmax (rnd (amount i * per_rate i)) 0) items worth ->
  0 <= WORTH amount /\ 0 <= worth /\ Rabs (worth - WORTH amount) <= 4e-6 * WORTH amount + underflow.
Proof.
  intros Worth.
  repeat split; [apply total_nonnegative|refine (sum_nonnegative _ _ _ _ _ (proj1 Worth))|];
    try (intros i; apply Rmult_le_pos; [apply price_cases|apply Rmax_r]).
  eapply Rle_trans;
    [apply (surveyed_products _ _ (fun i => Rmax (amount i / rate i) 0) _ _ Worth)|].
  - intros i. split; [apply price_cases|]. rewrite (Rabs_pos_eq (Rmax _ _)) by apply Rmax_r.
    generalize (Rabs_le_inv _ _ (per_rate_error (amount i) i))
      (abs_cases (amount i / rate i)) min_positive
      (max_cases (amount i / rate i) 0) (max_cases (rnd (amount i * per_rate i)) 0). intros.
      apply Rabs_le. lra.
  - enough (total (fun i => price i * Rabs (Rmax (amount i / rate i) 0)) items <= WORTH amount)
      by (unfold underflow, PRICES; lra).
    apply total_le. intros i. rewrite Rabs_pos_eq by apply Rmax_r. lra.
Qed.

(** * [cost_at] *)

Definition cost_at level :=
  if Req_EM_T (rnd (price_sum + lower_cost)) 0 then 0 else
  let lines := rnd (level * rnd (slope + MIN_POSITIVE)) in
  upper_bound (rnd (rnd (rnd (lines + debt_worth) + price_sum) + lower_cost)).

Lemma max_div x i : Rmax (x / rate i) 0 * rate i = Rmax x 0.
Proof.
  destruct (valid i) as [[C _] _]. rewrite Rmult_comm, <- RmaxRmult by lra. f_equal; field; lra.
Qed.

Lemma cost_below_lines t x : 0 <= t ->
  (forall i, is_needed (rate i) (need i) (stock i) (lower i) t (x i)) ->
  cost_of x <= (t * SLOPE + DEBTS) * SLACK + PRICES + cost_of lower.
Proof.
  intros T X. unfold SLACK. by_items.
  enough (listed i * x i <=
    price i * ((t * (need i / rate i) + Rmax (- stock i / rate i) 0) * SLACK + 1) +
    listed i * lower i)
    by (unfold SLACK in *; lra). clear IH.
  destruct (valid i) as ([C _] & N & _ & L & _), (price_cases i) as [P Cases].
  assert (D := max_div (- stock i) i).
  assert (D0 := Rmax_r (- stock i / rate i) 0).
  assert (E : t * (need i / rate i) * rate i = t * need i) by (field; lra).
  assert (0 <= t * (need i / rate i))
    by (apply Rmult_le_reg_r with (rate i); generalize (Rmult_le_pos _ _ T N); lra).
  set (line := _ * SLACK + 1). assert (0 <= line) by (unfold line, SLACK; lra).
  assert (0 <= price i * line /\ 0 <= listed i * lower i) by (split; apply Rmult_le_pos; lra).
  destruct (X i) as [K|[? K]]; [apply (Rmult_le_compat_l (listed i)) in K; lra|].
  assert (Under : x i <= line)
    by (apply Rmult_le_reg_r with (rate i); generalize (Rmax_r (stock i) 0);
    unfold line, is_under, SLACK in *; lra).
  replace (price i) with (listed i) by lra. apply (Rmult_le_compat_l (listed i)) in Under; lra.
Qed.

(** A part in 10^6 of the margin is left over, which lemmas 6 and 7 use. *)
Theorem cost_at_is_a_bound t x : 0 <= t -> finite t ->
  (forall i, is_needed (rate i) (need i) (stock i) (lower i) t (x i)) ->
  cost_of x * 1.000001 <= cost_at t.
Proof.
  unfold finite, cost_at. intros T F X%(cost_below_lines t x T). assert (M := min_positive).
  destruct prices_error as [P0 P], lower_error as [L0 L]. unfold SLACK in X.
  destruct Req_EM_T as [Free|_].
  - assert (double price_sum /\ double lower_cost) as []
      by (split; eapply sum_is_double; [apply Price_sum|apply Lower_cost]).
    rounds_on_grid (price_sum + lower_cost). assert (Z : PRICES <= 0) by lra.
    enough (SLOPE = 0 /\ DEBTS = 0) as [S D] by (rewrite S, D in X; lra).
    revert Z. by_items.
    generalize (total_nonnegative price l (fun i => proj1 (proj1 (price_cases i))))
      (proj1 (price_cases i)).
    intros. replace (price i) with 0 by lra. lra.
  - destruct slope_error as (S0 & s0 & S%Rabs_le_inv),
      (worth_error _ _ Debt_worth) as (D0 & d0 & D%Rabs_le_inv). fold DEBTS in D0, D.
    assert (0 <= eta * PRICES <= 1e-100 * PRICES) by (clear - M P0; nra). unfold underflow in *.
    rounds (slope + MIN_POSITIVE). set (slope' := rnd (slope + _)) in *.
    assert (0 <= t * SLOPE /\ 0 <= t * slope' /\
      t * (SLOPE * (1 - 4.1e-6) - 2 * (eta * PRICES)) <= t * slope')
      by (repeat split; [apply Rmult_le_pos..|apply Rmult_le_compat_l]; lra).
    assert (t * MIN_POSITIVE * PRICES <= 4 * PRICES) by now apply Rmult_le_compat_r.
    rounds (t * slope'). rounds (rnd (t * slope') + debt_worth).
    set (owed := rnd (_ + debt_worth)) in *.
    rounds (owed + price_sum). rounds (rnd (owed + price_sum) + lower_cost).
    eapply Rle_trans; [|apply upper_bound_margin]; lra.
Qed.

(** * [level_bought_by] *)

Let lost := rnd (MIN_POSITIVE * upper_bound (rnd (price_sum + 1))).
Definition slope_is_sure := is_surely_above slope (rnd (CLEAR_OF_UNDERFLOW * lost)).
Definition level_bought_by amount := upper_bound (rnd (rnd (amount + lost) / slope)).

Lemma cost_above_lines ahead t x :
  (forall i, 0 <= x i /\ (0 < need i -> is_enough ahead (rate i) (need i) (stock i) t (x i))) ->
  (t - eta) * SLOPE <= (cost_of x + ahead * PRICES + ON_HAND) * SLACK.
Proof.
  intros X. unfold SLACK. by_items.
  destruct (X i) as [X0 K], (valid i) as [[C _] _], (price_cases i) as [P [[_ ->]|[N ->]]].
  - generalize (Rmult_le_pos (listed i) (x i)). lra.
  - assert (E : (t - eta) * (need i / rate i) * rate i = (t - eta) * need i) by (field; lra).
    assert (L : (t - eta) * (need i / rate i) <= (x i + ahead + Rmax (stock i / rate i) 0) * SLACK).
    { apply Rmult_le_reg_r with (rate i); [exact C|]. generalize (K N) (max_div (stock i) i).
      unfold is_enough, SLACK. lra. }
    apply (Rmult_le_compat_l (listed i)) in L; unfold SLACK in *; lra.
Qed.

(** [ahead] is 0 in [level_bound], and 1 in [level_covering]. *)
Theorem level_bought_by_is_a_bound ahead amount t x : 0 <= ahead <= 1 -> 0 <= amount ->
  slope_is_sure ->
  level_bought_by (rnd (rnd (on_hand_worth + ahead * price_sum) + amount)) <= t ->
  (forall i, 0 <= x i /\ (0 < need i -> is_enough ahead (rate i) (need i) (stock i) t (x i))) ->
  amount * 1.000001 < cost_of x.
Proof.
  unfold slope_is_sure, is_surely_above, level_bought_by, CLEAR_OF_UNDERFLOW.
  intros Ahead A Sure T X%cost_above_lines. assert (M := min_positive).
  destruct prices_error as [P0 P], slope_error as (S0 & s0 & S%Rabs_le_inv),
    (worth_error _ _ On_hand_worth) as (H0 & h0 & H%Rabs_le_inv).
  fold ON_HAND in H0, H.
  assert (0 <= MIN_POSITIVE * PRICES) by (clear - M P0; nra). unfold underflow, SLACK in *.
  assert (Lost : 0.9 * (MIN_POSITIVE + MIN_POSITIVE * PRICES) <= lost).
  { unfold lost. rounds (price_sum + 1).
    assert (Margin := upper_bound_margin (rnd (price_sum + 1)) ltac:(lra)).
    assert (MIN_POSITIVE * (0.99 * (1 + PRICES)) <=
      MIN_POSITIVE * upper_bound (rnd (price_sum + 1))) by (apply Rmult_le_compat_l; lra).
    rounds (MIN_POSITIVE * upper_bound (rnd (price_sum + 1))). lra. }
  rounds (1e18 * lost). assert (Clear := upper_bound_margin (rnd (1e18 * lost)) ltac:(lra)).
  assert (True_slope : 0 < slope /\ slope * (1 - 4.1e-6) <= SLOPE) by lra.
  assert (0 <= ahead * PRICES /\ ahead * (PRICES * (1 - 4e-6)) <= ahead * price_sum)
    by (clear - Ahead P0 P; nra).
  rounds (on_hand_worth + ahead * price_sum). set (credit := rnd (on_hand_worth + _)) in *.
  rounds (credit + amount). rounds (rnd (credit + amount) + lost). set (sum := rnd (_ + lost)) in *.
  assert (E : sum / slope * slope = sum) by (field; lra). revert T E. generalize (sum / slope).
  intros q T E.
  assert (Q : 0 <= q) by (apply Rmult_le_reg_r with slope; lra). rounds q.
  assert (Margin := upper_bound_margin (rnd q) ltac:(lra)).
  assert (q * 1.0000098 * (slope * (1 - 4.1e-6)) <= (t - eta) * SLOPE)
    by (apply Rmult_le_compat; lra).
  lra.
Qed.
End Survey.
