(** Zhang Bao-kang's paper, over whole numbers and with the repairs of docs/algorithms.md.
    The headings are the paper's. Items count from 0. *)
From Coq Require Import ZArith Lia Wf_Z.
Open Scope Z_scope.

(** * Sums, least values and walks *)

Fixpoint sum (n : nat) (f : nat -> Z) := match n with O => 0 | S n => sum n f + f n end.

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof. induction n; simpl; intros H; [lia|]. apply Z.add_le_mono; auto. Qed.

Lemma sum_gap n f g t d : (forall i, (i < n)%nat -> f i <= g i) ->
  (t < n)%nat -> f t + d <= g t -> sum n f + d <= sum n g.
Proof.
  induction n; simpl; intros H T D; [lia|]. destruct (Nat.eq_dec t n) as [->|].
  - assert (sum n f <= sum n g) by auto using sum_le. lia.
  - assert (sum n f + d <= sum n g) by (apply IHn; auto; lia). specialize (H n). lia.
Qed.

Lemma sum_plus n f g h : (forall i, (i < n)%nat -> f i + g i = h i) -> sum n f + sum n g = sum n h.
Proof. induction n; simpl; intros H; [lia|]. rewrite <- IHn, <- (H n); auto; lia. Qed.

Lemma sum_zero n : sum n (fun _ => 0) = 0.
Proof. induction n; simpl; lia. Qed.

(** The point [x] with [d] more units of item [t]. *)
Definition move (x : nat -> Z) t d i := if Nat.eq_dec i t then x i + d else x i.

Lemma sum_move n w x t d :
  sum n (fun i => w i * move x t d i) = sum n (fun i => w i * x i) + if (t <? n)%nat then
    w t * d else 0.
Proof.
  induction n; cbn [sum]; [reflexivity|]. rewrite IHn. unfold move.
  destruct (Nat.eq_dec n t), (Nat.ltb_spec t n), (Nat.ltb_spec t (S n)); subst; lia.
Qed.

Fixpoint least (last : nat) (f : nat -> Z) :=
  match last with O => f O | S i => Z.min (least i f) (f last) end.

Lemma least_spec last f :
  (forall i, (i <= last)%nat -> least last f <= f i) /\ exists i, (i <= last)%nat /\
    f i = least last f.
Proof.
  induction last as [|k [L (j & J & E)]]; cbn [least].
  - split; [intros [|i]; lia|now exists O].
  - split.
    + intros i I. destruct (Nat.eq_dec i (S k)) as [->|]; [|specialize (L i)]; lia.
    + destruct (Z_le_dec (least k f) (f (S k))); [exists j|exists (S k)]; lia.
Qed.

(** Item [t] has the greatest [key] of those in the set. *)
Definition best_of n (set : nat -> Prop) (key : nat -> Z) t :=
  (t < n)%nat /\ set t /\ forall i, (i < n)%nat -> set i -> key i <= key t.

Lemma best_or_none n set key : (forall i, set i \/ ~ set i) ->
  (exists t, best_of n set key t) \/ (forall i, (i < n)%nat -> ~ set i).
Proof.
  intros D. assert (C : forall i k, (i < S k -> i = k \/ i < k)%nat) by lia.
  induction n as [|n [(t & T & St & B)|N]]; [right; lia| |].
  - left. assert ((set n /\ key t <= key n) \/ (set n -> key n <= key t)) as [[]|]
      by (destruct (D n), (Z_le_dec (key t) (key n)); intuition lia); [exists n|exists t];
      repeat split; auto; intros i [->|I]%C Si; auto; try specialize (B i I Si); lia.
  - destruct (D n); [left; exists n; repeat split; auto|right]; intros i [->|I]%C; auto; try lia.
    now intros []%N.
Qed.

(** Every walk from [x] ends, however it breaks its ties, and its last point meets the [goal]. *)
Inductive ends_at {point} (step : point -> point -> Prop) (goal : point -> Prop) (x : point) :
  Prop :=
| Stop : (forall y, ~ step x y) -> goal x -> ends_at step goal x
| Go : (exists y, step x y) -> (forall y, step x y -> ends_at step goal y) -> ends_at step goal x.

Lemma walk_ends {point} (step : point -> point -> Prop) (goal invariant : point -> Prop) (measure :
  point -> Z) :
  (forall x, invariant x -> 0 <= measure x) ->
  (forall x y, invariant x -> step x y -> invariant y /\ measure y < measure x) ->
  (forall x, invariant x -> (exists y, step x y) \/ (forall y, ~ step x y) /\ goal x) ->
  forall x, invariant x -> ends_at step goal x.
Proof.
  intros Bounded Falls Moves x. remember (measure x) as m eqn:E. revert x E.
  induction m as [m IH] using (well_founded_ind (Z.lt_wf 0)). intros x -> X.
  destruct (Moves x X) as [|[]]; [apply Go; auto|now apply Stop].
  intros y [Y L]%(Falls x y X). apply (IH (measure y)); auto.
Qed.

(** * §1. The problem (1.1) *)

Section Problem.
Variables (last : nat) (c a : nat -> Z) (b : Z).
Notation n := (S last).
Hypothesis positive : forall i, (i < n)%nat -> 0 < c i /\ 0 < a i.

Definition cost x := sum n (fun i => a i * x i).
Definition f x := least last (fun i => c i * x i).
Definition below (x y : nat -> Z) := forall i, (i < n)%nat -> x i <= y i.
Definition feasible x := below (fun _ => 0) x /\ cost x <= b.
Definition optimal x := feasible x /\ forall y, feasible y -> f y <= f x.

Lemma f_ge t x : t <= f x <-> forall i, (i < n)%nat -> t <= c i * x i.
Proof.
  unfold f. destruct (least_spec last (fun i => c i * x i)) as [L (j & J & E)].
  split; intros H; [intros i I; specialize (L i)|specialize (H j)]; lia.
Qed.

Lemma f_le x i : (i < n)%nat -> f x <= c i * x i.
Proof. now apply f_ge. Qed.

Lemma f_nonnegative x : feasible x -> 0 <= f x.
Proof. intros [X _]. apply f_ge. intros i I. generalize (X i I) (positive i I). nia. Qed.

Lemma cost_le x y : below x y -> cost x <= cost y.
Proof. intros H. apply sum_le. intros i I. generalize (H i I) (positive i I). nia. Qed.

Lemma cost_move x t d : (t < n)%nat -> cost (move x t d) = cost x + a t * d.
Proof. intros T%Nat.ltb_lt. unfold cost. now rewrite sum_move, T. Qed.

Definition size x := sum n (fun i => 1 * x i).

Lemma size_move x t d : (t < n)%nat -> size (move x t d) = size x + d.
Proof. intros T%Nat.ltb_lt. unfold size. rewrite sum_move, T. lia. Qed.

Lemma size_nonnegative x : below (fun _ => 0) x -> 0 <= size x.
Proof. intros X. rewrite <- (sum_zero n). apply sum_le. intros i I%X. lia. Qed.

(** * Our certificate *)

Definition least_point t i := (t + c i - 1) / c i.
Definition next_budget x := cost (least_point (f x + 1)).

Lemma least_point_spec t i k : (i < n)%nat -> least_point t i <= k <-> t <= c i * k.
Proof.
  intros [C _]%positive. unfold least_point.
  generalize (Z.div_mod (t + c i - 1) (c i)) (Z.mod_pos_bound (t + c i - 1) (c i) C). nia.
Qed.

Lemma reaches t x : t <= f x <-> below (least_point t) x.
Proof. rewrite f_ge. split; intros H i I; apply (least_point_spec t i _ I); auto. Qed.

Lemma least_point_reaches t : t <= f (least_point t).
Proof. apply reaches. now intros i I. Qed.

Lemma least_point_nonnegative t : 0 <= t -> below (fun _ => 0) (least_point t).
Proof. intros T i [C _]%positive. apply Z.div_pos; lia. Qed.

(** It holds for every point within the budget, and so for a least point. [check] makes this
    test. *)
Theorem certificate x : feasible x -> (optimal x <-> b < next_budget x).
Proof.
  intros X. generalize (f_nonnegative x X) (least_point_reaches (f x + 1)). intros F R. split.
  - intros [_ O]. apply Z.nle_gt. intros B. enough (f (least_point (f x + 1)) <= f x) by lia.
    apply O. split; [apply least_point_nonnegative; lia|exact B].
  - intros B. split; [exact X|]. intros y [_ Y]. apply Z.nlt_ge. intros L.
    enough (next_budget x <= cost y) by lia. apply cost_le, reaches. lia.
Qed.

(** * §2. The necessary and sufficient condition *)

(** (2.2) *)
Definition P x := b - cost x.
Definition I x i := c i * x i = f x.
Definition J1 x i := c i * (x i - 1) <= f x < c i * x i.
Definition J2 x i := f x < c i * (x i - 1).

(** The system (2.1). The change [d] is the paper's [s] on I, [h] on J1 and [-l] on J2. *)
Definition solvable x := exists d,
  cost d <= P x /\
  forall i, (i < n)%nat ->
    (I x i -> 1 <= d i) /\ (J1 x i -> 0 <= d i) /\ (J2 x i -> f x < c i * (x i + d i)).

Theorem condition x : feasible x -> (optimal x <-> ~ solvable x).
Proof.
  intros X. rewrite (certificate x X). unfold solvable, P, I, J1, J2, next_budget.
  assert (Plus : forall d, cost x + cost d = cost (fun i => x i + d i))
    by (intros; apply sum_plus; lia).
  split.
  - intros B (d & D & H). specialize (Plus d).
    enough (cost (least_point (f x + 1)) <= cost (fun i => x i + d i)) by lia.
    apply cost_le. intros i In. apply least_point_spec; auto.
    generalize (H i In) (f_le x i In) (positive i In). nia.
  - intros N. apply Z.nle_gt. intros B. apply N. exists (fun i => least_point (f x + 1) i - x i).
    split.
    + enough (cost x + cost (fun i => least_point (f x + 1) i - x i) = cost (least_point (f x + 1)))
        by lia.
      apply sum_plus. lia.
    + intros i In.
      generalize (proj1 (least_point_spec (f x + 1) i _ In) (Z.le_refl _)) (positive i In). nia.
Qed.

(** * §3. The Primal algorithm *)

Definition dearest set := best_of n set a.
Definition cheapest set := best_of n set (fun i => - a i).
Definition raises_none x := forall i, (i < n)%nat -> ~ (I x i /\ a i <= P x).

Inductive primal_step x : (nat -> Z) -> Prop :=
(** 3°, with the item chosen within I. *)
| Raise t : dearest (fun i => I x i /\ a i <= P x) t -> primal_step x (move x t 1)
(** 4° *)
| Trade t1 t2 : raises_none x -> cheapest (I x) t1 -> dearest (J2 x) t2 -> a t1 - a t2 <= P x ->
    primal_step x (move (move x t2 (-1)) t1 1)
(** The repair: where the paper stops, the spare unit comes off anyway. *)
| Release t1 t2 : raises_none x -> cheapest (I x) t1 -> dearest (J2 x) t2 -> P x < a t1 - a t2 ->
    primal_step x (move x t2 (-1)).

(** The units that count towards a higher objective. No move lowers their number, and a raise adds
    one. *)
Let useful x := sum n (fun i => Z.min (x i) (least_point (f x + 1) i)).
Let measure x := 2 * (b - useful x) + size x.

Lemma useful_rises x y t d : (t < n)%nat -> f x <= f y ->
  (forall i, (i < n)%nat -> Z.min (x i) (least_point (f x + 1) i) <= y i) ->
  Z.min (x t) (least_point (f x + 1) t) + d <= Z.min (y t) (least_point (f x + 1) t) ->
  useful x + d <= useful y.
Proof.
  intros T F H D. assert (L : below (least_point (f x + 1)) (least_point (f y + 1))).
  { apply reaches. generalize (least_point_reaches (f y + 1)). lia. }
  apply sum_gap with t; [intros i In; generalize (H i In) (L i In)|exact T|specialize (L t T)]; lia.
Qed.

Lemma raise_helps x t : feasible x -> (t < n)%nat -> I x t -> a t <= P x ->
  feasible (move x t 1) /\ measure (move x t 1) < measure x.
Proof.
  unfold I, P, measure. intros [X B] T It A. assert (U : below x (move x t 1)).
  { intros i _. unfold move. destruct Nat.eq_dec; lia. }
  split; [split; [intros i In; generalize (X i In) (U i In)|rewrite cost_move by exact T]; lia|].
  rewrite size_move by exact T. enough (useful x + 1 <= useful (move x t 1)) by lia.
  apply useful_rises with t; [exact T| |intros i In%U; lia|].
  - apply f_ge. intros i In. generalize (f_le x i In) (U i In) (positive i In). nia.
  - generalize (least_point_spec (f x + 1) t (x t) T). unfold move. destruct Nat.eq_dec; lia.
Qed.

Lemma release_helps x t : feasible x -> (t < n)%nat -> J2 x t ->
  let y := move x t (-1) in (feasible y /\ measure y < measure x) /\ f y = f x.
Proof.
  unfold J2, measure. intros X T Jt. generalize (f_nonnegative x X) (positive t T).
  destruct X as [X B].
  intros F C. set (y := move x t (-1)). cbv zeta. assert (E : f y = f x).
  { apply Z.le_antisymm; apply f_ge; intros i In; generalize (f_le x i In) (f_le y i In);
      generalize (f y); unfold y, move; destruct Nat.eq_dec; subst; lia. }
  assert (U : forall i, (i < n)%nat -> Z.min (x i) (least_point (f x + 1) i) <= y i).
  { intros i In. generalize (least_point_spec (f x + 1) t (x t - 1) T). unfold y, move.
    destruct Nat.eq_dec; subst; lia. }
  repeat split; [| | |exact E].
  - intros i In%X. unfold y, move. destruct Nat.eq_dec; subst; nia.
  - unfold y. rewrite cost_move by exact T. lia.
  - unfold y at 2. rewrite size_move by exact T. enough (useful x + 0 <= useful y) by lia.
    apply useful_rises with t; auto; [|specialize (U t T)]; lia.
Qed.

Lemma I_has_items x : exists i, (i < n)%nat /\ I x i.
Proof.
  destruct (least_spec last (fun i => c i * x i)) as [_ (i & ? & ?)]. exists i. split; [lia|easy].
Qed.

Lemma primal_stop x : feasible x -> raises_none x -> (forall i, (i < n)%nat -> ~ J2 x i) ->
  optimal x.
Proof.
  intros X R J. apply certificate; [exact X|]. destruct (I_has_items x) as (t & T & It).
  specialize (R t T).
  enough (cost (move x t 1) <= next_budget x) by (rewrite cost_move in *; unfold I, P in *; lia).
  apply cost_le. intros i In.
  generalize (J i In) (least_point_spec (f x + 1) i (move x t 1 i - 1) In).
  unfold I, J2, move in *. destruct Nat.eq_dec; subst; lia.
Qed.

Theorem primal_ends_at_an_optimum x : feasible x -> ends_at primal_step optimal x.
Proof.
  revert x. apply walk_ends with (measure := measure).
  - intros x [X B]. generalize (size_nonnegative x X).
    enough (useful x <= cost x) by (unfold measure; lia).
    apply sum_le. intros i In. generalize (X i In) (positive i In). nia.
  - intros x y X [t (T & [] & _)|t1 t2 _ (T1 & It & _) (T2 & Jt & _) A|t1 t2 _ _ (T2 & Jt & _) _].
    + now apply raise_helps.
    + destruct (release_helps x t2 X T2 Jt) as [[Y M] E].
      destruct (raise_helps _ t1 Y T1); [| |split; [easy|lia]].
      * generalize (positive t1 T1). unfold I, J2 in *. rewrite E. unfold move.
      destruct Nat.eq_dec; subst; lia.
      * unfold P in *. rewrite cost_move by exact T2. lia.
    + now apply release_helps.
  - intros x X.
    destruct (best_or_none n (fun i => I x i /\ a i <= P x) a) as [[t T]|R];
      [unfold I; lia|left; eexists; apply Raise, T|].
    destruct (best_or_none n (I x) (fun i => - a i)) as [[t1 T1]|N];
      [unfold I; lia| |destruct (I_has_items x) as (i & In & []%N); exact In].
    destruct (best_or_none n (J2 x) a) as [[t2 T2]|N]; [unfold J2; lia|left|right].
    + destruct (Z_le_gt_dec (a t1 - a t2) (P x)); eexists;
        [apply (Trade x t1 t2)|apply (Release x t1 t2)]; auto; lia.
    + split; [|now apply primal_stop].
      intros y [t (T & It & _)|? t _ _ (T & Jt & _) _|? t _ _ (T & Jt & _) _];
        [apply (R t)|apply (N t)..]; easy.
Qed.

(** Where the printed 4° calls a point optimal. *)
Definition printed_stop x :=
  raises_none x /\ exists t1 t2, cheapest (I x) t1 /\ dearest (J2 x) t2 /\ P x < a t1 - a t2.

Corollary optimum_exists : 0 <= b -> exists x, optimal x.
Proof.
  intros B. assert (W : ends_at primal_step optimal (fun _ => 0)).
  { apply primal_ends_at_an_optimum. split; [now intros i _|].
    apply Z.le_trans with (sum n (fun _ => 0)); [apply sum_le|rewrite sum_zero]; lia. }
  induction W as [|x [y S] _ IH]; eauto.
Qed.

(** * §4. The Threshold algorithm *)

(** 1°, or zeros where one unit of each item does not fit. *)
Definition threshold_start i := if sum n a <=? b then (b - (sum n a - a i)) / a i else 0.

(** 3° as repaired, and 4°: lower the item that stays highest, unless the point fits and that is
    below [f]. *)
Definition reserve x i := c i * (x i - 1).
Inductive threshold_step x : (nat -> Z) -> Prop :=
| Lower t : best_of n (fun i => 0 < x i) (reserve x) t -> ~ (cost x <= b /\ reserve x t < f x) ->
    threshold_step x (move x t (-1)).

Definition least_optimal x := optimal x /\ forall y, optimal y -> below x y.

Section Threshold.
Variable best : nat -> Z.
Hypothesis is_best : optimal best.
Let goal := least_point (f best).

Lemma goal_feasible : feasible goal.
Proof.
  destruct is_best as [X _]. split; [now apply least_point_nonnegative, f_nonnegative|].
  apply Z.le_trans with (cost best); [now apply cost_le, reaches|apply X].
Qed.

Lemma start_above_goal : below goal threshold_start.
Proof.
  intros i In. destruct goal_feasible as [G B]. destruct (positive i In) as [C A].
  unfold threshold_start.
  destruct (Z_le_gt_dec (f best) 0) as [Z|Z].
  - apply Z.le_trans with 0; [apply least_point_spec; lia|].
    destruct (Z.leb_spec (sum n a) b); [apply Z.div_pos|]; lia.
  - assert (One : forall j, (j < n)%nat -> a j <= a j * goal j).
    { intros j Jn. generalize (least_point_spec (f best) j 0 Jn) (positive j Jn). fold goal. nia. }
    assert (sum n a + (a i * goal i - a i) <= cost goal) by (apply sum_gap with i; auto; lia).
    specialize (One i In). destruct (Z.leb_spec (sum n a) b); [apply Z.div_le_lower_bound|]; lia.
Qed.

Lemma below_goal x : (forall i, (i < n)%nat -> 0 < x i -> reserve x i < f best) -> below x goal.
Proof.
  intros H i In.
  generalize (H i In) (least_point_spec (f best) i (x i - 1) In) (proj1 goal_feasible i In).
  unfold reserve. fold goal. lia.
Qed.

Lemma at_goal x : below goal x -> below x goal -> least_optimal x.
Proof.
  intros L U. destruct goal_feasible as [G B]. apply reaches in L as F. repeat split.
  - intros i In. generalize (G i In) (L i In). lia.
  - generalize (cost_le _ _ U). lia.
  - intros y Y%is_best. lia.
  - intros y [_ Y] i In. assert (H : below goal y) by apply reaches, Y, is_best.
    generalize (U i In) (H i In). lia.
Qed.

Lemma threshold_from_above x : below goal x -> ends_at threshold_step least_optimal x.
Proof.
  assert (Nonnegative : forall x, below goal x -> below (fun _ => 0) x).
  { intros y L i In. generalize (proj1 goal_feasible i In) (L i In). lia. }
  revert x. apply walk_ends with (measure := size); [auto using size_nonnegative| |].
  - intros x y L [t (T & X & B) N]. split; [|rewrite size_move; lia].
    intros i In. unfold move. destruct Nat.eq_dec as [->|]; [|auto].
    apply least_point_spec, Z.nlt_ge; [exact T|]. intros R. apply N.
    assert (U : below x goal) by (apply below_goal; intros j Jn Xj%B; unfold reserve in *; lia).
    split; [apply (at_goal x L U)|]. apply reaches in L. unfold reserve. lia.
  - intros x L. destruct (best_or_none n (fun i => 0 < x i) (reserve x)) as [[t T]|N]; [lia| |].
    + assert (~ (cost x <= b /\ reserve x t < f x) \/ cost x <= b /\ reserve x t < f x) as [N|[C R]]
        by lia;
        [left; eexists; now apply (Lower x t)|right]. destruct T as (_ & _ & B). split.
      * intros y [s (S & X & _) N]. specialize (B s S X). lia.
      * assert (f x <= f best) by (apply is_best; split; auto).
        apply at_goal, below_goal; [exact L|]. intros i In Xi%B; lia.
    + right. split; [intros y [s (S & X & _) _]; now apply (N s)|].
      apply at_goal, below_goal; [exact L|]. now intros i In []%N.
Qed.
End Threshold.

Theorem threshold_ends_at_the_least_optimum : 0 <= b ->
  ends_at threshold_step least_optimal threshold_start.
Proof. intros [best B]%optimum_exists. now apply (threshold_from_above best), start_above_goal. Qed.
End Problem.

(** * The printed Primal stops too soon *)

Definition pair (first second : Z) (i : nat) := match i with O => first | _ => second end.

Theorem printed_primal_is_wrong :
  let c := pair 2 1 in let a := pair 1 2 in let b := 5 in let x := pair 3 1 in
  feasible 1 a b x /\ printed_stop 1 c a b x /\ ~ optimal 1 c a b x.
Proof.
  assert (Two : forall Q : nat -> Prop, Q 0%nat -> Q 1%nat -> forall i, (i < 2)%nat -> Q i)
    by (intros Q ? ? [|[|]] ?; auto; lia).
  cbv zeta. split; [|split; [split|]].
  - split; [refine (Two _ _ _)|]; now cbv.
  - refine (Two _ _ _); cbv; intuition congruence.
  - exists 1%nat, 0%nat. repeat split; auto; refine (Two _ _ _); now cbv.
  - intros [_ O]. apply (O (pair 1 2)); [split; [refine (Two _ _ _)|]|]; now cbv.
Qed.
