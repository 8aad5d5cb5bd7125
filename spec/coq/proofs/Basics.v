(** Sums, lists, loads and bins. *)
From Coq Require Export Lia Lqa.
From Wec Require Export Methods.

(** * Numbers *)

Lemma fraction_0 : (fraction 0 == 0)%Q.
Proof. reflexivity. Qed.
Lemma fraction_add a b : (fraction (a + b) == fraction a + fraction b)%Q.
Proof. unfold fraction. now rewrite Nat2Z.inj_add, inject_Z_plus. Qed.
Lemma fraction_mul a b : (fraction (a * b) == fraction a * fraction b)%Q.
Proof. unfold fraction. now rewrite Nat2Z.inj_mul, inject_Z_mult. Qed.
Lemma fraction_S a : (fraction (S a) == 1 + fraction a)%Q.
Proof. exact (fraction_add 1 a). Qed.
Lemma fraction_le a b : a <= b <-> (fraction a <= fraction b)%Q.
Proof. unfold fraction. rewrite <- Zle_Qle. lia. Qed.
Lemma fraction_lt a b : a < b <-> (fraction a < fraction b)%Q.
Proof. unfold fraction. rewrite <- Zlt_Qlt. lia. Qed.
Lemma fraction_nonneg a : (0 <= fraction a)%Q.
Proof. apply (fraction_le 0). lia. Qed.

Lemma le_floor (k : nat) x : (k <= x)%Q -> k <= floor x.
Proof. intros H%Qfloor_resp_le. unfold fraction in H. rewrite Qfloor_Z in H. unfold floor. lia. Qed.
Lemma floor_le x : (0 <= x -> floor x <= x)%Q.
Proof.
  intros H%Qfloor_resp_le. unfold floor, fraction. rewrite Z2Nat.id by exact H. apply Qfloor_le.
Qed.
Lemma lt_floor_succ x : (x < floor x + 1)%Q.
Proof.
  eapply Qlt_le_trans; [apply Qlt_floor|]. unfold floor, fraction.
  change 1%Q with (inject_Z 1). rewrite <- inject_Z_plus, <- Zle_Qle. lia.
Qed.
Lemma le_ceil x : (x <= ceil x)%Q.
Proof. eapply Qle_trans; [apply Qle_ceiling|]. unfold ceil, fraction. rewrite <- Zle_Qle. lia. Qed.
Lemma ceil_le x (k : nat) : (x <= k)%Q -> ceil x <= k.
Proof. intros H%Qceiling_resp_le. unfold fraction in H. rewrite Qceiling_Z in H. unfold ceil. lia. Qed.
Global Arguments fraction : simpl never.

Lemma Qle_bool_spec x y : BoolSpec (x <= y)%Q (y < x)%Q (Qle_bool x y).
Proof.
  destruct (Qle_bool x y) eqn:E; constructor.
  - now apply Qle_bool_iff.
  - apply Qnot_le_lt. intros H%Qle_bool_iff. congruence.
Qed.

(** * Sums *)

Lemma sum_app xs ys : (sum (xs ++ ys) == sum xs + sum ys)%Q.
Proof. induction xs; simpl; lra. Qed.
Lemma sum_permutation xs ys : Permutation xs ys -> (sum xs == sum ys)%Q.
Proof. induction 1; simpl; lra. Qed.
Lemma sum_le {A} (f g : A -> Q) l :
  (forall x, In x l -> f x <= g x)%Q -> (sum (map f l) <= sum (map g l))%Q.
Proof.
  induction l as [|a l IH]; simpl; intros H; [lra|].
  apply Qplus_le_compat; auto.
Qed.
Lemma sum_const {A} x (l : list A) : (sum (map (fun _ => x) l) == x * length l)%Q.
Proof. induction l; simpl; rewrite ?fraction_0, ?fraction_S; lra. Qed.
Lemma sum_nonneg {A} (f : A -> Q) l : (forall x, In x l -> 0 <= f x)%Q -> (0 <= sum (map f l))%Q.
Proof. intros H%(sum_le (fun _ => 0%Q)). rewrite sum_const in H. lra. Qed.
Lemma sum_filter_split {A} (f : A -> Q) test l :
  (sum (map f l) == sum (map f (filter test l)) + sum (map f (filter (fun x => negb (test x)) l)))%Q.
Proof. induction l as [|a l IH]; simpl; [|destruct (test a); simpl]; lra. Qed.

(** * Lists *)

Lemma member_In x xs : member x xs = true <-> In x xs.
Proof.
  unfold member. rewrite existsb_exists. split.
  - now intros (y & Hy & ->%Nat.eqb_eq).
  - exists x. now rewrite Nat.eqb_refl.
Qed.
Lemma member_spec x xs : BoolSpec (In x xs) (~ In x xs) (member x xs).
Proof. destruct (member x xs) eqn:E; constructor; rewrite <- member_In; congruence. Qed.

Lemma distinct_In x xs : In x (distinct xs) <-> In x xs.
Proof.
  induction xs as [|a xs IH]; simpl; [easy|].
  rewrite filter_In, IH. destruct (Nat.eqb_spec x a); simpl; intuition congruence.
Qed.
Lemma distinct_NoDup xs : NoDup (distinct xs).
Proof.
  induction xs; simpl; constructor; [|now apply NoDup_filter].
  rewrite filter_In, Nat.eqb_refl. now intros [].
Qed.

Lemma least_spec test n :
  1 <= least test n <= S n /\ (least test n <= n -> test (least test n) = true) /\
  forall c, 1 <= c < least test n -> test c = false.
Proof.
  unfold least. change (S n) with (1 + n) at 1 2 3 4 5.
  assert (General : forall from,
    let k := match find test (seq from n) with Some c => c | None => from + n end in
    from <= k <= from + n /\ (k < from + n -> test k = true) /\ forall c, from <= c < k -> test c = false).
  { induction n as [|n IH]; intros from; simpl; [repeat split; lia|].
    destruct (test from) eqn:E; [repeat split; auto; lia|].
    rewrite Nat.add_succ_r. destruct (IH (S from)) as (Range & Passes & Below). simpl in *.
    repeat split; auto; try lia. intros c Hc. destruct (Nat.eq_dec c from); [congruence|apply Below; lia]. }
  destruct (General 1) as (Range & Passes & Below). simpl in *. repeat split; auto; try lia.
  intros. apply Passes. lia.
Qed.

Lemma covered_le k xs : (forall c, 1 <= c <= k -> In c xs) -> k <= length xs.
Proof.
  intros H. rewrite <- (seq_length k 1). apply NoDup_incl_length; [apply seq_NoDup|].
  intros c Hc%in_seq. apply H. lia.
Qed.
Lemma least_absent_spec xs :
  1 <= least_absent xs <= S (length xs) /\ ~ In (least_absent xs) xs /\
  forall c, 1 <= c < least_absent xs -> In c xs.
Proof.
  destruct (least_spec (fun c => negb (member c xs)) (length xs)) as (Range & Passes & Fails).
  fold (least_absent xs) in *.
  assert (Below : forall c, 1 <= c < least_absent xs -> In c xs).
  { intros c Hc%Fails. now destruct (member_spec c xs). }
  split; [exact Range|split; [|exact Below]]. intros Present.
  destruct (member_spec (least_absent xs) xs); [|easy]. discriminate Passes.
  apply covered_le. intros c Hc. destruct (Nat.eq_dec c (least_absent xs)); [congruence|apply Below; lia].
Qed.

(** A sum, class by class. *)
Lemma sum_by_class {A} (f : A -> Q) (class : A -> nat) classes l : NoDup classes ->
  (sum (map (fun c => sum (map f (filter (fun x => (class x =? c)%nat) l))) classes) ==
   sum (map f (filter (fun x => member (class x) classes) l)))%Q.
Proof.
  induction 1 as [|c classes New _ IH]; simpl.
  - induction l; simpl; lra.
  - rewrite IH. clear IH. induction l as [|a l IH]; simpl; [lra|].
    destruct (Nat.eqb_spec (class a) c), (member_spec (class a) classes); simpl; try lra. congruence.
Qed.

(** * Graphs and colorings *)

Lemma touches_iff v e : touches v e = true <-> src e = v \/ dst e = v.
Proof. unfold touches. now rewrite orb_true_iff, !Nat.eqb_eq. Qed.
Lemma adjacent_iff g u v :
  adjacent g u v <-> exists e, In e g /\ (src e = u /\ dst e = v \/ src e = v /\ dst e = u).
Proof.
  unfold adjacent, neighbors, edges_at, other_end. rewrite distinct_In, in_map_iff.
  split; intros [e H]; exists e; rewrite filter_In, touches_iff in *;
    destruct (Nat.eqb_spec (src e) u); intuition congruence.
Qed.
Lemma adjacent_sym g u v : adjacent g u v -> adjacent g v u.
Proof. rewrite !adjacent_iff. intros [e H]. exists e. tauto. Qed.
Lemma valid_app g g' : valid (g ++ g') <-> valid g /\ valid g'.
Proof. unfold valid. setoid_rewrite in_app_iff. firstorder. Qed.

Lemma around_edges h v : map fst (around h v) = edges_at (map fst h) v.
Proof. induction h as [|p h IH]; simpl; [|destruct (touches v (fst p)); simpl]; congruence. Qed.
Lemma colors_at_In h v c : In c (colors_at h v) <-> exists e, In (e, c) h /\ touches v e = true.
Proof.
  unfold colors_at, around. rewrite distinct_In, in_map_iff. split.
  - intros ([e d] & <- & H%filter_In). eauto.
  - intros [e H]. exists (e, c). now rewrite filter_In.
Qed.
Lemma highest_le h k : highest h <= k <-> forall p, In p h -> snd p <= k.
Proof. unfold highest. now rewrite list_max_le, Forall_map, Forall_forall. Qed.

Lemma load_cons e d h v c :
  (load ((e, d) :: h) v c == (if touches v e && (d =? c)%nat then weight e else 0) + load h v c)%Q.
Proof. unfold load. simpl. destruct (touches v e); simpl; [destruct (d =? c); simpl|]; lra. Qed.
Lemma load_app h h' v c : (load (h ++ h') v c == load h v c + load h' v c)%Q.
Proof. unfold load, around. now rewrite !filter_app, map_app, sum_app. Qed.
Lemma load_snoc h e d v c :
  (load (h ++ [(e, d)]) v c == load h v c + (if touches v e && (d =? c)%nat then weight e else 0))%Q.
Proof. rewrite load_app, load_cons. change (load [] v c) with 0%Q. lra. Qed.
Lemma load_permutation h h' v c : Permutation h h' -> (load h v c == load h' v c)%Q.
Proof.
  induction 1 as [|[e d]|[e d] [e' d']|]; rewrite ?load_cons; lra.
Qed.
Lemma load_absent h v c : ~ In c (colors_at h v) -> (load h v c == 0)%Q.
Proof.
  rewrite colors_at_In. induction h as [|[e d] h IH]; intros H; [reflexivity|].
  rewrite load_cons, IH by (intros (f & ? & ?); apply H; simpl; eauto).
  destruct (touches v e) eqn:E, (Nat.eqb_spec d c); simpl; try lra. subst. destruct H. simpl. eauto.
Qed.
Lemma load_nonneg h v c : valid (map fst h) -> (0 <= load h v c)%Q.
Proof. intros V. apply sum_nonneg. intros p [[H _]%filter_In _]%filter_In. now apply V, in_map. Qed.

Lemma online_snoc choose g e :
  online choose (g ++ [e]) = online choose g ++ [(e, choose (online choose g) e)].
Proof. unfold online. now rewrite fold_left_app. Qed.
Lemma online_edges choose g : map fst (online choose g) = g.
Proof. induction g as [|e g IH] using rev_ind; [easy|]. now rewrite online_snoc, map_app, IH. Qed.

(** * Bins *)

(** If no bin is worth more than [most], then sizes that fit m bins are worth at most m times that. *)
Lemma fits_bins_value (value : Q -> Q) (most : Q) m sizes : (0 <= most)%Q ->
  (forall bin, incl bin sizes -> sum bin <= 1 -> sum (map value bin) <= most)%Q ->
  fits_bins m sizes -> (sum (map value sizes) <= most * m)%Q.
Proof.
  intros Positive Worth (bins & Count%fraction_le & Same & Loads).
  rewrite <- (sum_permutation _ _ (Permutation_map value Same)).
  assert (Each : forall bin, In bin bins -> (sum (map value bin) <= most)%Q).
  { intros bin H. apply Worth; auto. intros x Hx. apply (Permutation_in _ Same), in_concat. eauto. }
  apply sum_le in Each. rewrite sum_const in Each.
  enough (sum (map value (concat bins)) == sum (map (fun bin => sum (map value bin)) bins))%Q by nra.
  clear. induction bins; simpl; rewrite ?map_app, ?sum_app; lra.
Qed.
Lemma fits_bins_weight m sizes : fits_bins m sizes -> (sum sizes <= m)%Q.
Proof.
  intros H%(fits_bins_value (fun x => x) 1); [rewrite map_id in H; lra|lra|].
  intros bin _. now rewrite map_id.
Qed.
