(** Lemma 2: the margin of [Rough], and the bounds that are drawn from the survey's extremes. *)
From Bottleneck Require Export Lines.

(** * [Rough] *)

Definition upper_bound x := rnd (rnd (x * SUM_MARGIN) + MIN_POSITIVE).
Definition is_surely_below x amount := upper_bound x < amount.
Definition is_surely_above x amount := upper_bound amount < x.

Lemma upper_bound_margin x : 0 <= x -> x * 1.0000099 + 0.99 * MIN_POSITIVE <= upper_bound x.
Proof.
  intros X. assert (M := min_positive). unfold upper_bound.
  assert (x * 1.00000999 <= x * SUM_MARGIN) by (unfold SUM_MARGIN; lra).
  rounds (x * SUM_MARGIN). rounds (rnd (x * SUM_MARGIN) + MIN_POSITIVE). lra.
Qed.

(** [sum_error] puts every sum of up to 2^36 terms within this, with room for more roundings. *)
Theorem rough_comparisons x true amount : 0 <= x -> 0 <= amount ->
  Rabs (x - true) <= 9e-6 * true + MIN_POSITIVE / 2 ->
  (is_surely_below x amount -> true < amount) /\ (is_surely_above x amount -> amount < true).
Proof.
  intros X A E%Rabs_le_inv.
  generalize (upper_bound_margin x X) (upper_bound_margin amount A) min_positive.
  unfold is_surely_below, is_surely_above. lra.
Qed.

Lemma quotient_at_least x c : 0 <= x -> 0 < c ->
  0 <= rnd (x / c) /\ x * (1 - u) - eta * c <= rnd (x / c) * c.
Proof.
  intros X C. assert (E : x / c * c = x) by (field; lra). revert E. generalize (x / c). intros q <-.
  rounds q. split; [lra|]. replace (_ - _) with ((q * (1 - u) - eta) * c) by ring.
  apply Rmult_le_compat_r; lra.
Qed.

Theorem just_below x true : near 7.1 x true -> rnd (x * JUST_BELOW) <= true + eta.
Proof. unfold near, JUST_BELOW. intros. rounds (x * (1 - 9 / 2^53)). lra. Qed.

(** * [count_at] *)

Definition count_at level greatest_need stock_size least_rate greatest_lower :=
  let units := rnd (rnd (rnd (level * greatest_need) + stock_size) / least_rate) in
  upper_bound (Rmax (rnd (units + 1)) greatest_lower).

(** The product cannot underflow where levels are whole or needs are 1, and for claims the rate is
    1. *)
Theorem count_at_is_a_bound level greatest_need stock_size least_rate greatest_lower rate need stock
  lower :
  0 <= level -> 0 <= need <= greatest_need -> Rabs stock <= stock_size -> 0 < least_rate <= rate ->
  0 <= lower <= greatest_lower -> double stock_size ->
    on_grid (level * greatest_need) \/ 1 <= least_rate ->
  let count := count_at level greatest_need stock_size least_rate greatest_lower in
  level * need + Rabs stock <= (count - 1) * rate /\
  forall k, is_needed rate need stock lower level k -> k <= count.
Proof.
  intros T N S C L F Clear count. assert (M := min_positive). assert (A := Rabs_pos stock).
  assert (D : 0 <= level * need <= level * greatest_need) by nra. unfold count_at in count.
  set (demand := level * greatest_need) in *.
  assert (0 <= rnd demand /\ demand * (1 - u) - eta * least_rate <= rnd demand).
  { generalize (Rmult_le_compat_l eta 0 least_rate) (Rmult_le_compat_l eta 1 least_rate).
    destruct Clear; [rounds_on_grid demand|rounds demand]; lra. }
  rounds_on_grid (rnd demand + stock_size).
  destruct (quotient_at_least (rnd (rnd demand + stock_size)) least_rate) as [U Q]; [lra..|].
  set (units := rnd (_ / least_rate)) in *. rounds (units + 1).
  generalize (max_cases (rnd (units + 1)) greatest_lower)
    (upper_bound_margin (Rmax (rnd (units + 1)) greatest_lower)).
  fold count. intros Max Margin.
  assert (B : units * 1.000009 + 1.000009 <= count /\ lower <= count) by lra. clearbody count units.
  assert (eta * least_rate <= 1e-100 * least_rate) by (apply Rmult_le_compat_r; lra).
  assert (K : (level * need + Rabs stock) * 1.000008 <= (count - 1) * rate).
  { apply Rle_trans with ((units * 1.000009 + 0.000009) * least_rate);
      [lra|apply Rmult_le_compat; lra]. }
  split; [lra|]. intros k [|[_ Hk]]; [lra|]. apply Rmult_le_reg_r with rate; [lra|].
  generalize (abs_bounds stock) (max_cases (- stock) 0) (Rmax_r stock 0).
  unfold is_under, SLACK in Hk. lra.
Qed.

(** * [level_beyond] *)

Definition level_beyond amount least_price greatest_rate greatest_stock least_need :=
  let units := rnd (rnd (amount / least_price) + SPARE_UNITS) in
  upper_bound (rnd (rnd (rnd (units * greatest_rate) + greatest_stock) / least_need)).

(** From that level on, an item that has not dropped out costs more than the amount alone. *)
Theorem level_beyond_is_dear amount least_price greatest_rate greatest_stock least_need price rate
  need stock t k :
  0 <= amount -> 0 < least_price <= price -> 0 < rate <= greatest_rate ->
    Rmax stock 0 <= greatest_stock ->
  0 < least_need <= need -> double greatest_stock -> 2 * eta <= rate ->
  level_beyond amount least_price greatest_rate greatest_stock least_need <= t ->
  is_enough 1 rate need stock t k -> amount < price * k.
Proof.
  unfold level_beyond, is_enough, SPARE_UNITS, SLACK. intros A P C S N F Least T K.
  assert (M := min_positive).
  destruct (quotient_at_least amount least_price) as [Q0 Q]; [lra..|].
  set (q := rnd (amount / _)) in *.
  rounds (q + 3). set (units := rnd (q + 3)) in *.
  assert (U : (q + 3) * (1 - 2 * u) * rate <= units * greatest_rate)
    by (apply Rmult_le_compat; lra).
  assert (0 <= q * rate) by (apply Rmult_le_pos; lra). assert (S0 := Rmax_r stock 0).
  rounds (units * greatest_rate).
  rounds_on_grid (rnd (units * greatest_rate) + greatest_stock).
  set (supply := rnd (_ + greatest_stock)) in *.
  destruct (quotient_at_least supply least_need) as [L0 L]; [lra..|].
  set (level := rnd (supply / _)) in *.
  assert (Margin := upper_bound_margin level L0).
  assert (level * least_need <= level * need /\ eta * least_need <= eta * need /\
    eta * 0 <= eta * need)
    by (repeat split; apply Rmult_le_compat_l; lra).
  assert ((level * 1.0000099 + 9 * eta) * need <= t * need) by (apply Rmult_le_compat_r; lra).
  assert (Many : q * 1.000009 + 1e-6 <= k) by (apply Rmult_le_reg_r with rate; lra).
  assert (eta * least_price <= 1e-100 * least_price /\ 0 <= q * least_price)
    by (clear - M P Q0; nra).
  apply Rlt_le_trans with (least_price * (q * 1.000009 + 1e-6)); [|apply Rmult_le_compat]; lra.
Qed.

(** * The level at a bound *)

(** [Line::level_by] *)
Definition level_by rate need stock count := rnd (rnd (rnd (rate * count) + stock) * rnd (/ need)).

Lemma level_by_error rate need stock count : 0 < need -> finite need -> 0 <= rate * count ->
  on_grid (rate * count) -> double stock ->
  let error := 9 * u * (rate * count + Rabs stock) + eta * need in
  - error <= level_by rate need stock count * need - (rate * count + stock) <= error.
Proof.
  intros N F P G S. destruct (near_inverse need N F) as (_ & Low & High). unfold level_by.
  apply (Rmult_le_compat_r need) in Low, High; [|lra..]. assert (/ need * need = 1) by (field; lra).
  assert (Supply :
    Rabs (rnd (rnd (rate * count) + stock) - (rate * count + stock)) <=
    2.1 * u * (rate * count + Rabs stock)).
  { rounds_on_grid (rate * count). rounds_on_grid (rnd (rate * count) + stock).
    generalize (abs_bounds stock). intros. apply Rabs_le. lra. }
  apply Rabs_le_inv in Supply. set (supply := rnd (_ + stock)) in *.
  assert (X : Rabs (supply * (rnd (/ need) * need - 1)) <= Rabs supply * (5 * u)).
  { rewrite Rabs_mult. apply Rmult_le_compat_l; [apply Rabs_pos|apply Rabs_le; lra]. }
  apply Rabs_le_inv in X. generalize (abs_cases supply) (abs_bounds stock). intros. cbv zeta.
  destruct (signed (supply * rnd (/ need))) as [(_ & _ & L & U)|(_ & _ & L & U)];
    apply (Rmult_le_compat_r need) in L, U; lra.
Qed.

(** The two tests of [ceiling], and that of [level_covering], which has no debts. [bar] is at most
    the item's cap, whose count may have been clamped. [t] is the item's own ceiling, or 1 more
    where levels are whole. *)
Theorem cap_is_higher rate need stock count most stock_size least_need bar level spacing slack t :
  0 < rate -> 0 < least_need <= need -> finite need -> double rate -> double stock -> whole count ->
    0 <= count <= most ->
  Rmax (- stock) 0 <= stock_size -> 0 <= level -> 0 <= spacing ->
  rnd (rnd (rnd (stock_size / least_need) * (SUM_MARGIN - 1)) + spacing) <= slack ->
  bar <= level_by rate need stock count -> is_surely_above bar (rnd (level + slack)) ->
  is_under rate need stock t most -> level * 1.000009 + spacing < t.
Proof.
  unfold is_surely_above, is_under, SLACK. intros C N F Dc Ds W K Size L S Slack Bar Test Under.
  assert (M := min_positive).
  assert (P : 0 <= rate * count <= rate * most)
    by (split; [apply Rmult_le_pos|apply Rmult_le_compat_l]; lra).
  assert (E := level_by_error rate need stock count ltac:(lra) F (proj1 P) ltac:(auto) Ds).
  cbv zeta in E.
  assert (D := Rmax_r (- stock) 0).
  destruct (quotient_at_least stock_size least_need) as [Q0 Q]; [lra..|].
  set (owed := rnd (stock_size / _)) in *.
  assert (owed * 9e-6 <= owed * (SUM_MARGIN - 1)) by (unfold SUM_MARGIN; lra).
  rounds (owed * (SUM_MARGIN - 1)). rounds (rnd (owed * (SUM_MARGIN - 1)) + spacing).
  rounds (level + slack).
  assert (Margin := upper_bound_margin (rnd (level + slack)) ltac:(lra)).
  assert ((level * 1.0000098 + spacing * 1.0000098 + 8e-6 * owed + MIN_POSITIVE / 2) * need <=
    level_by rate need stock count * need)
    by (apply Rmult_le_compat_r; lra).
  assert (owed * least_need <= owed * need /\ eta * least_need <= eta * need)
    by (split; apply Rmult_le_compat_l; lra).
  assert (0 <= level * need /\ 0 <= spacing * need /\ 0 < MIN_POSITIVE * need /\ 0 <= owed * need)
    by (repeat split; (apply Rmult_le_pos || apply Rmult_lt_0_compat); lra).
  apply Rmult_lt_reg_r with need; [lra|]. clear Rounds Rounds0 Rounds1 Margin Slack Test.
  generalize (abs_cases stock) (max_cases stock 0) (max_cases (- stock) 0). lra.
Qed.

(** [lower_may_bind]. [units] is the lower bound and the staircase's head start, so the least count
    is not below the bound. *)
Theorem lower_cannot_bind rate need stock units held_up_to greatest_debt least_need t k :
  0 < rate -> 0 < least_need <= need -> finite need -> 0 <= units -> on_grid (rate * units) ->
    double stock ->
  Rmax (level_by rate need stock units) 0 <= held_up_to -> Rmax (- stock) 0 <= greatest_debt ->
  is_surely_below (rnd (held_up_to + rnd (greatest_debt / least_need))) t ->
  is_enough 1 rate need stock t k -> units < k + 1.
Proof.
  unfold is_surely_below, is_enough, SLACK. intros C N F U G Ds Held Debt Test Enough.
  assert (M := min_positive).
  assert (P : 0 <= rate * units) by (apply Rmult_le_pos; lra).
  assert (E := level_by_error rate need stock units ltac:(lra) F P G Ds). cbv zeta in E.
  assert (D := Rmax_r (- stock) 0).
  destruct (quotient_at_least greatest_debt least_need) as [Q0 Q]; [lra..|].
  set (owed := rnd (greatest_debt / _)) in *. set (level := level_by _ _ _ _) in *.
  assert (H : 0 <= held_up_to /\ level <= held_up_to) by (generalize (max_cases level 0); lra).
  rounds (held_up_to + owed).
  assert (Margin := upper_bound_margin (rnd (held_up_to + owed)) ltac:(lra)).
  assert (((held_up_to + owed) * 1.000009 + MIN_POSITIVE / 2) * need <= (t - eta) * need)
    by (apply Rmult_le_compat_r; lra).
  assert (owed * least_need <= owed * need /\ eta * least_need <= eta * need)
    by (split; apply Rmult_le_compat_l; lra).
  assert (0 < MIN_POSITIVE * need) by (apply Rmult_lt_0_compat; lra). destruct H as [H H'].
  apply (Rmult_le_compat_r need) in H, H'; [|lra..].
  apply Rmult_lt_reg_r with rate; [lra|].
  generalize (abs_cases stock) (max_cases stock 0) (max_cases (- stock) 0). lra.
Qed.
