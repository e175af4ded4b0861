(** Lemma 6: one tier of an exact sum, with a fused multiply-add or with Dekker's product. *)
From Flocq Require Import Pff2Flocq.
From Bottleneck Require Export Sums.

(** * Multiples of a power of two *)

Definition multiple e x := exists k, x = IZR k * pow2 e.

Lemma multiple_plus e x y : multiple e x -> multiple e y -> multiple e (x + y).
Proof. intros [j ->] [k ->]. exists (j + k)%Z. rewrite plus_IZR. ring. Qed.

Lemma multiple_minus e x y : multiple e x -> multiple e y -> multiple e (x - y).
Proof. intros [j ->] [k ->]. exists (j - k)%Z. rewrite minus_IZR. ring. Qed.

Lemma multiple_times e x k : multiple e x -> whole k -> multiple e (x * k).
Proof. intros [i ->] [j ->]. exists (i * j)%Z. rewrite mult_IZR. ring. Qed.

Lemma multiple_0 e : multiple e 0.
Proof. exists 0%Z. ring. Qed.

Lemma multiple_finer e e' x : (e <= e')%Z -> multiple e' x -> multiple e x.
Proof.
  intros L [k ->]. exists (k * radix2 ^ (e' - e))%Z.
  rewrite mult_IZR, IZR_Zpower, Rmult_assoc, <- bpow_plus by lia. do 2 f_equal. lia.
Qed.

Lemma multiple_rnd e x : multiple e x -> multiple e (rnd x).
Proof.
  intros [k ->]. destruct (Z_le_gt_dec (cexp radix2 format (IZR k * pow2 e)) e) as [L|G].
  - rewrite rnd_id; [now exists k|]. now apply (generic_format_F2R radix2 format k e).
  - apply multiple_finer with (cexp radix2 format (IZR k * pow2 e)); [lia|]. now eexists.
Qed.

Lemma large_double_is_multiple e x : double x -> pow2 (52 + e) <= x -> multiple e x.
Proof.
  intros F L. apply double_multiple; [exact F|].
  assert (53 + e <= mag radix2 x)%Z; [|unfold cexp, FLT_exp; lia].
  apply mag_ge_bpow. replace (53 + e - 1)%Z with (52 + e)%Z by lia. generalize (abs_bounds x). lra.
Qed.

Lemma small_multiple_is_exact e x : (-1074 <= e)%Z -> multiple e x ->
  - (2^53 * pow2 e) < x < 2^53 * pow2 e -> rnd x = x.
Proof.
  intros E [k ->] B. assert (P := bpow_gt_0 radix2 e). apply rnd_id, double_scaled; [|exact E].
  enough (- 2^53 < k < 2^53)%Z by lia.
  split; apply lt_IZR, Rmult_lt_reg_r with (pow2 e); simpl (IZR _); lra.
Qed.

Global Hint Resolve multiple_plus multiple_minus multiple_times multiple_0 multiple_rnd : core.

(** * Dekker's product *)

Definition high x := let spread := rnd (x * SPLITTER) in rnd (spread - rnd (spread - x)).
Definition low x := rnd (x - high x).
Definition product_error p k :=
  rnd (rnd (rnd (rnd (rnd (high p * high k) - rnd (p * k)) + rnd (high p * low k)) +
    rnd (low p * high k)) + rnd (low p * low k)).

Theorem dekker p k : double p -> double k -> p * k = 0 \/ pow2 (-969) <= Rabs (p * k) ->
  product_error p k = p * k - rnd (p * k).
Proof.
  intros P K Normal.
  assert (D := proj1
    (Dekker radix2 (-1074) 53 (fun n => negb (Z.even n)) ltac:(lia) ltac:(lia) p k P K
    (or_introl eq_refl)) Normal).
  fold rnd in D.
  replace (pow2 (53 - Z.div2 53) + 1) with SPLITTER in D by (unfold SPLITTER; simpl; lra).
  assert (High : forall x, rnd (rnd (x - rnd (x * SPLITTER)) + rnd (x * SPLITTER)) = high x).
  { intros x. unfold high. rewrite <- (Ropp_minus_distr _ x), rnd_opp. f_equal. lra. }
  rewrite !High, (Rplus_comm (- _)) in D. change (p * k = rnd (p * k) + product_error p k) in D.
  lra.
Qed.

(** * [Tier::add] *)

(** The new running sum, and the part of the product that it dropped. *)
Definition add (has_fma : bool) price count before :=
  if has_fma then
    let taken := rnd (price * count + before) in (taken, rnd (price * count + rnd (before - taken)))
  else
    let product := rnd (price * count) in let taken := rnd (before + product) in
    (taken, rnd (rnd (product - rnd (taken - before)) + product_error price count)).

Section Tier.
(** The quantum is 2^e, and the shifter 2^95 quanta. Its last place is 2^43 quanta. *)
Variables (has_fma : bool) (e : Z).
Hypothesis Normal : (-969 <= e)%Z.
Notation quantum := (pow2 e).
Notation shifter := (quantum / QUANTUM_PER_SHIFTER).
Notation coarse := (multiple (43 + e)).

Let positive := bpow_gt_0 radix2 e.

Lemma last_place : pow2 (43 + e) = 2^43 * quantum.
Proof. rewrite bpow_plus. simpl (pow2 43). lra. Qed.

Lemma coarse_is_fine x : coarse x -> multiple e x.
Proof. apply multiple_finer. lia. Qed.

Lemma fine_exact x : multiple e x -> - (2^53 * quantum) < x < 2^53 * quantum -> rnd x = x.
Proof. apply small_multiple_is_exact. lia. Qed.

Lemma coarse_exact x : coarse x -> - (2^96 * quantum) < x < 2^96 * quantum -> rnd x = x.
Proof.
  intros C B. apply small_multiple_is_exact with (43 + e)%Z; rewrite ?last_place; [lia|easy|lra].
Qed.

Lemma take x : 2^95 * quantum <= x < 2^96 * quantum ->
  coarse (rnd x) /\ - (2^42 * quantum) <= x - rnd x <= 2^42 * quantum.
Proof.
  intros B. assert (P := positive).
  assert (E : x = x / pow2 (43 + e) * pow2 (43 + e)) by (field; rewrite last_place; lra).
  revert E. generalize (x / pow2 (43 + e)). intros y ->. rewrite rnd_in_binade.
  - split; [now eexists|]. rewrite last_place. destruct (nearest_half y) as [L U].
    apply (Rmult_le_compat_r quantum) in L, U; lra.
  - lia.
  - rewrite last_place in B.
    split; [apply Rmult_le_reg_r with quantum|apply Rmult_lt_reg_r with quantum]; lra.
Qed.

Lemma multiple_is_normal x : multiple e x -> x = 0 \/ pow2 (-969) <= Rabs x.
Proof.
  intros [z ->]. destruct (Z.eq_dec z 0) as [->|]; [lra|right]. assert (P := positive).
  rewrite Rabs_mult, <- abs_IZR, (Rabs_pos_eq quantum), <- (Rmult_1_l (pow2 (-969))) by lra.
  apply Rmult_le_compat; [lra|apply bpow_ge_0|apply IZR_le; lia|now apply bpow_le].
Qed.

Lemma add_is_exact p k before : double p -> double k -> multiple e (p * k) ->
  Rabs (p * k) <= 2^94 * quantum ->
  coarse before -> (2^95 + 2^42) * quantum <= before + p * k <= (2^96 - 2^42) * quantum ->
  let '(taken, dropped) := add has_fma p k before in
  coarse taken /\ dropped = before + p * k - taken /\
    - (3 * 2^41 * quantum) <= dropped <= 3 * 2^41 * quantum.
Proof.
  intros Dp Dk W Size%Rabs_le_inv Before B. assert (P := positive). assert (Fine := coarse_is_fine).
  destruct has_fma; cbn [add].
  - destruct (take (p * k + before)) as [T E]; [lra|]. set (taken := rnd (p * k + before)) in *.
    rewrite (coarse_exact (before - taken)), fine_exact by (auto; lra). split; [easy|lra].
  - rewrite dekker; [|easy..|].
    + assert (G : on_grid (p * k)) by (apply (multiple_finer (-1074) e); [lia|easy]).
      assert (Product : - (2^41 * quantum) <= p * k - rnd (p * k) <= 2^41 * quantum)
        by (rounds_on_grid (p * k); lra).
      assert (M := multiple_rnd _ _ W). set (product := rnd (p * k)) in *.
      destruct (take (before + product)) as [T E]; [lra|].
      set (taken := rnd (before + product)) in *.
      rewrite (coarse_exact (taken - before)), (fine_exact (product - _)), fine_exact
        by (auto; lra). split; [easy|lra].
    + now apply multiple_is_normal.
Qed.

(** * A block, in any number of lanes *)

Context {item : Type}.
Variables price count : item -> R.
Notation cost := (total (fun i => price i * count i)).
Notation size := (total (fun i => Rabs (price i * count i))).

Fixpoint lane (l : list item) :=
  match l with
  | nil => (shifter * 1.5, 0)
  | i :: earlier =>
    let '(before, dropped) := lane earlier in
    let '(taken, more) := add has_fma (price i) (count i) before in
    (taken, rnd (dropped + more))
  end.

(** [Tier::parts], each added across the lanes in any order. Spare lanes hold prices of 0. *)
Inductive parts : list item -> R -> R -> Prop :=
| One_lane l : 1 <= number l -> parts l (rnd (fst (lane l) - shifter * 1.5)) (snd (lane l))
| Joined l x y l' x' y' : parts l x y -> parts l' x' y' ->
  parts (l ++ l') (rnd (x + x')) (rnd (y + y')).

(** Prices may have either sign, as those of the second tier do. *)
Hypothesis Terms : forall i, double (price i) /\ double (count i) /\ multiple e (price i * count i).

Let fits l := number l <= IZR BLOCK /\ size l <= shifter * 0.4999999.
Let holds l x y := coarse x /\ multiple e y /\ x + y = cost l /\
  - (3 * 2^41 * (number l * quantum)) <= y <= 3 * 2^41 * (number l * quantum).

Lemma block_bounds l :
  0 <= number l /\ - size l <= cost l <= size l /\
  (number l <= 1024 -> number l * quantum <= 1024 * quantum).
Proof.
  split; [apply total_nonnegative; intros; lra|split;
    [apply (total_abs (fun i => price i * count i))|]].
  apply Rmult_le_compat_r, Rlt_le, positive.
Qed.

Lemma start_is_coarse : coarse (shifter * 1.5).
Proof.
  exists (3 * 2^51)%Z. rewrite last_place. unfold QUANTUM_PER_SHIFTER. simpl (IZR (3 * _)). lra.
Qed.

Lemma lane_is_exact l : fits l -> holds l (fst (lane l) - shifter * 1.5) (snd (lane l)).
Proof.
  assert (P := positive). assert (Start := start_is_coarse). assert (Fine := coarse_is_fine).
  unfold fits, holds, BLOCK. induction l as [|i l IH]; cbn [lane].
  - unfold number. cbn [fst snd total]. repeat split; auto; lra.
  - change (number (i :: l)) with (1 + number l). cbn [total]. intros F.
    destruct (Terms i) as (Dp & Dk & W).
    generalize (block_bounds l) (abs_bounds (price i * count i)). intros B A.
    destruct (lane l) as [before dropped].
    destruct IH as (C & D & Sum & Small); [lra|]. cbn [fst snd] in *.
    assert (Before : coarse before)
      by (replace before with (before - shifter * 1.5 + shifter * 1.5) by ring; auto).
    assert (Add := add_is_exact _ _ before Dp Dk W). destruct add as [taken more]. cbn [fst snd].
    assert ((1 + number l) * quantum <= 1024 * quantum) by (apply Rmult_le_compat_r; lra).
    unfold QUANTUM_PER_SHIFTER in *. destruct Add as (T & E & More); [lra|easy|lra|].
    assert (multiple e more) by (rewrite E; auto). rewrite fine_exact by (auto; lra).
    repeat split; auto; lra.
Qed.

Theorem tier_is_exact l x y : parts l x y -> number l <= IZR BLOCK ->
  size l <= shifter * 0.4999999 -> x + y = cost l.
Proof.
  intros Parts N S. assert (P := positive). enough (H : holds l x y) by apply H.
  induction Parts as [l _|l x y l' x' y' _ IH _ IH'].
  - assert (H := lane_is_exact l (conj N S)). rewrite coarse_exact; [exact H|apply H|].
    generalize (block_bounds l). destruct H as (_ & _ & H). unfold QUANTUM_PER_SHIFTER, BLOCK in *.
    lra.
  - generalize (block_bounds l) (block_bounds l') (block_bounds (l ++ l')).
    unfold holds, number, BLOCK in *.
    rewrite !total_app in *. intros B B' Both.
    destruct IH as (? & ? & ?); [lra..|]. destruct IH' as (? & ? & ?); [lra..|].
    unfold QUANTUM_PER_SHIFTER in *. rewrite coarse_exact, fine_exact by (auto; lra).
    repeat split; auto; lra.
Qed.
End Tier.
