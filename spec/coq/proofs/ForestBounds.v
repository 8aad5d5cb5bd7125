(** Theorem 4.3: how many colors Algorithms 3 and 4 take. *)
From Wec Require Export ForestInvariant.
From Wec Require Import Witnesses.

Lemma unit_sizes_app sizes sizes' : unit_sizes (sizes ++ sizes') -> unit_sizes sizes /\ unit_sizes sizes'.
Proof. intros H. split; intros x Hx; auto using in_or_app. Qed.

(** * Algorithm 3 *)

(** Leaving out the first color, two consecutive ones weigh more than 1. *)
Lemma run_weight view c n : run view c n -> unit_sizes (sizes_of view) ->
  (0 <= sum (bin_of view c))%Q /\ forall j : nat,
  (j = 0 \/ 2 * j + 1 <= n -> (j + sum (bin_of view c) <= sum (sizes_of view))%Q) /\
  (2 * j + 2 <= n -> (j + 1 < sum (sizes_of view))%Q).
Proof.
  induction 1 as [c|view c n e _ IH|view c n e d _ IH _ New Reason].
  - split; [easy|]. intros j. split; [|lia]. intros [->|]; [easy|lia].
  - rewrite sizes_of_app, bin_of_snoc. intros [[Load Pairs]%IH Last]%unit_sizes_app.
    specialize (Last _ (in_eq _ _)). simpl in Last. split; [rewrite sum_app; simpl; lra|].
    intros j. split; intros H%Pairs; rewrite !sum_app; simpl; lra.
  - rewrite sizes_of_app, bin_of_snoc, (bin_of_absent _ d New). intros [[Load Pairs]%IH Last]%unit_sizes_app.
    specialize (Last _ (in_eq _ _)). simpl in Last. split; [simpl; lra|].
    intros j. split; intros H; rewrite !sum_app; simpl.
    + destruct j as [|j]; [pose proof (proj1 (Pairs 0) ltac:(lia)); lra|].
      pose proof (proj2 (Pairs j) ltac:(lia)). rewrite fraction_S. lra.
    + destruct Reason; [lia|]. pose proof (proj1 (Pairs j) ltac:(lia)). lra.
Qed.

Theorem theorem_4_3_next_fit_proof : theorem_4_3_next_fit.
Proof.
  intros g m Valid Forest Positive Fits. apply color_forest_within with m; auto.
  intros view later open c [Sizes Later]%unit_sizes_app Total%fits_bins_weight Tidy Covers.
  apply fraction_le. eapply Qle_trans; [apply (tidy_count _ _ _ _ (fun _ => fraction (2 * m)) Tidy Covers)|].
  2: apply Qle_lteq; right; apply Qplus_0_r.
  intros k n [<-|[]]. replace (of_type next_fit 1 view) with view.
  2: { clear. induction view; simpl; congruence. }
  intros Run. apply fraction_le. destruct (le_lt_dec (S n) (2 * m)); [easy|exfalso].
  destruct m as [|j]; [lia|]. destruct (run_weight _ _ _ Run Sizes) as [_ Pairs].
  pose proof (proj2 (Pairs j) ltac:(lia)). rewrite sum_app, fraction_S in Total.
  pose proof (sum_nonneg (fun w => w) later (fun w H => proj1 (Later w H))) as Rest.
  rewrite map_id in Rest. lra.
Qed.

(** * Algorithm 4 *)

Section Valued.
Context {s slack} (V : valuation s slack).
Local Arguments type_of : simpl never.
Let worth (sizes : list Q) : Q := sum (map (value V) sizes).

Lemma worth_app sizes sizes' : (worth (sizes ++ sizes') == worth sizes + worth sizes')%Q.
Proof. unfold worth. now rewrite map_app, sum_app. Qed.

(** Only the first and the last color can fail to be full, and each of them has an edge. *)
Lemma run_value k view c n : run view c n ->
  (forall w, In w (sizes_of view) -> (0 <= w <= 1)%Q /\ type_of s w = k) ->
  (0 <= worth (bin_of view c) <= worth (sizes_of view))%Q /\
  (view <> [] -> least_value V k <= worth (bin_of view c))%Q /\
  (n <> 0 -> view <> [] /\ (n - 1 + least_value V k + worth (bin_of view c) <= worth (sizes_of view))%Q).
Proof.
  induction 1 as [c|view c n e _ IH|view c n e d _ IH Used New Reason]; [easy|..];
    rewrite sizes_of_app, bin_of_snoc; intros Sizes; cbn [sizes_of map fst] in *;
    destruct (Sizes _ (in_elt _ _ _)) as [Unit Type_k];
    pose proof (value_nonneg V _ Unit); pose proof (least_value_le V _ Unit) as Least;
    rewrite Type_k in Least; destruct IH as (Range & Open & Closed); auto using in_or_app;
    rewrite !worth_app; change (worth [weight e]) with (value V (weight e) + 0)%Q.
  - split; [lra|]. split; [intros; lra|]. intros [_ ?]%Closed. split; [now destruct view|lra].
  - rewrite (bin_of_absent _ d New), fraction_S. change (worth []) with 0%Q. specialize (Open Used).
    split; [lra|]. split; [intros; lra|]. intros _. split; [now destruct view|].
    destruct (Nat.eq_dec n 0) as [->|Later]; [rewrite fraction_0; lra|].
    destruct (Closed Later) as [_ ?], Reason as [|Over]; [easy|].
    enough (1 <= worth (bin_of view c))%Q by lra.
    apply (value_of_full V _ (weight e)); auto; rewrite ?Type_k;
      intros w Hw%bin_of_incl; apply Sizes, in_or_app; now left.
Qed.

(** By how much the colors of a type can fall short of being full, all together. *)
Let shortfall (k : nat) : Q := if k =? 1 then 1%Q else (2 * (1 - least_value V k))%Q.

Lemma type_count k view c n : unit_sizes (sizes_of view) -> In k (all_types s) ->
  run (of_type s k view) c n -> (S n <= worth (sizes_of (of_type s k view)) + shortfall k)%Q.
Proof.
  intros Sizes Hk%in_seq Run. destruct (run_value k _ _ _ Run) as (Range & Open & Closed).
  { intros w (p & <- & [Hp Same%Nat.eqb_eq]%filter_In)%in_map_iff. split; [|easy].
    now apply Sizes, (in_map (fun p => weight (fst p))). }
  assert (1 <= shortfall k /\ 2 * (1 - least_value V k) <= shortfall k)%Q.
  { unfold shortfall. destruct (Nat.eqb_spec k 1) as [->|]; [rewrite least_value_heavy; lra|].
    pose proof (least_value_light V k ltac:(lia)). lra. }
  rewrite fraction_S. destruct (Nat.eq_dec n 0) as [->|[?%Open ?]%Closed]; rewrite ?fraction_0; lra.
Qed.

Lemma worth_by_type view :
  (sum (map (fun k => worth (sizes_of (of_type s k view))) (all_types s)) == worth (sizes_of view))%Q.
Proof.
  unfold worth, sizes_of, of_type. erewrite map_ext by (intros; now rewrite map_map).
  rewrite sum_by_class, map_map by apply seq_NoDup. apply sum_permutation, Permutation_map.
  induction view as [|p view IH]; cbn [filter]; [easy|].
  unfold edge_type at 1. rewrite (proj2 (member_In _ _) (type_in_all_types s _)). now constructor.
Qed.

Lemma sum_with_shortfalls (f : nat -> Q) :
  (sum (map (fun k => f k + shortfall k) (all_types s)) <= sum (map f (all_types s)) + 2 * slack + 1)%Q.
Proof.
  pose proof (shortfalls V). simpl. change (shortfall 1) with 1%Q.
  enough (General : forall n from, 2 <= from -> (sum (map (fun k => f k + shortfall k) (seq from n)) ==
    sum (map f (seq from n)) + 2 * sum (map (fun k => 1 - least_value V k) (seq from n)))%Q)
    by (rewrite General by easy; lra).
  induction n as [|n IH]; intros from Light; simpl; [lra|]. rewrite IH by lia.
  unfold shortfall. destruct (Nat.eqb_spec from 1); [lia|lra].
Qed.

Theorem forest_within_valued : forest_within s (fun m => floor (rho * m) + (2 * slack + 1)).
Proof.
  intros g m Valid Forest _ Fits. apply color_forest_within with m; auto.
  intros view later open c Units Total%(value_of_bins V _ _ Units) Tidy Covers.
  apply unit_sizes_app in Units as [Sizes Later].
  pose proof (tidy_count _ _ _ _ _ Tidy Covers (fun k n => type_count k view _ n Sizes)) as Count.
  pose proof (sum_with_shortfalls (fun k => worth (sizes_of (of_type s k view)))) as Short.
  rewrite worth_by_type in Short. cbv beta in *.
  pose proof (sum_nonneg (value V) later (fun w H => value_nonneg V w (Later w H))).
  rewrite map_app, sum_app in Total. fold (worth (sizes_of view)) in Total.
  pose proof (lt_floor_succ (rho * m)). apply Nat.lt_succ_r, fraction_lt.
  rewrite fraction_S, !fraction_add, fraction_mul.
  change (fraction 2) with 2%Q. change (fraction 1) with 1%Q. lra.
Qed.
End Valued.

Theorem theorem_4_3_harmonic_corrected_proof : theorem_4_3_harmonic_corrected.
Proof. exact (forest_within_valued harmonic_valuation). Qed.

Theorem theorem_4_3_compact_proof : theorem_4_3_compact.
Proof. exact (forest_within_valued compact_valuation). Qed.

(** * The printed palette is too small *)

(** The path 1 - 0 - 2 - 3, rooted at 0. It has m = 4 and takes 19 colors. *)
Definition overrun_tree : graph :=
  map (Edge 0 1) (0.34 :: repeat 0.15 5 ++ repeat 0.13 6)%Q ++
  map (Edge 0 2) [0.34; 0.34; 0.15; 0.15; 0.13; 0.13]%Q ++
  map (Edge 2 3) [0.51; 0.51; 0.51; 0.51; 0.34; 0.34]%Q.

Lemma overrun_tree_hypotheses : valid overrun_tree /\ forest overrun_tree /\ m_at_most 4 overrun_tree.
Proof.
  assert (Valid : valid overrun_tree) by now apply validb_sound.
  split; [easy|]. split; [now apply forestb_sound|apply fitsb_sound; now vm_compute].
Qed.

Theorem theorem_4_3_harmonic_refutation : ~ theorem_4_3_harmonic.
Proof.
  destruct overrun_tree_hypotheses as (Valid & Forest & Fits). intros Claim.
  destruct (Claim overrun_tree 4 Valid Forest ltac:(lia) Fits) as [_ Within%Nat.leb_le].
  vm_compute in Within. discriminate.
Qed.
