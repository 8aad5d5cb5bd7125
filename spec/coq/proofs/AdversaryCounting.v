(** The counting that the lower bounds share: joining packings, copies of a graph, and pigeonholes. *)
From Wec Require Export Basics.

(** * Packings *)

Lemma fits_nothing m : fits_bins m [].
Proof. exists []. simpl. repeat split; auto; [lia|easy]. Qed.
Lemma fits_one_bin sizes : (sum sizes <= 1)%Q -> fits_bins 1 sizes.
Proof. exists [sizes]. simpl. rewrite app_nil_r. repeat split; auto. now intros bin [<-|[]]. Qed.
Lemma fits_more_bins k m sizes : k <= m -> fits_bins k sizes -> fits_bins m sizes.
Proof. intros H (bins & Count & Rest). exists bins. split; [lia|easy]. Qed.
Lemma fits_reordered m xs ys : Permutation xs ys -> fits_bins m xs -> fits_bins m ys.
Proof. intros H (bins & Count & Same & Loads). exists bins. now rewrite <- H. Qed.
Lemma fits_together k m xs ys : fits_bins k xs -> fits_bins m ys -> fits_bins (k + m) (xs ++ ys).
Proof.
  intros (a & ? & Xs & ?) (b & ? & Ys & ?). exists (a ++ b). rewrite app_length, concat_app, Xs, Ys.
  repeat split; [lia|easy|]. intros bin [|]%in_app_or; auto.
Qed.

(** * Copies of a graph *)

Definition copies (n : nat) (g : graph) : graph := concat (repeat g n).

Lemma copies_incl n g : incl (copies n g) g.
Proof. now intros e (g' & ->%repeat_spec & H)%in_concat. Qed.
Lemma copies_length n g : length (copies n g) = n * length g.
Proof. unfold copies. induction n; simpl; rewrite ?app_length; congruence. Qed.
Lemma copies_fit n m g : m_at_most m g -> m_at_most (n * m) (copies n g).
Proof.
  intros H v. unfold copies, edges_at. induction n; simpl; [apply fits_nothing|].
  rewrite filter_app, map_app. apply fits_together; [apply H|easy].
Qed.

(** * Pigeonholes *)

Lemma split_by_test {A} (test : A -> bool) l :
  Permutation l (filter test l ++ filter (fun x => negb (test x)) l).
Proof. induction l as [|a l IH]; simpl; [|destruct (test a); simpl]; auto using Permutation_cons_app. Qed.

(** A sum is at most the number of classes times the most that a class holds. *)
Lemma sum_le_classes {A} (f : A -> Q) (class : A -> nat) classes l most :
  NoDup classes -> (forall x, In x l -> In (class x) classes) ->
  (forall c, sum (map f (filter (fun x => (class x =? c)%nat) l)) <= most)%Q ->
  (sum (map f l) <= most * length classes)%Q.
Proof.
  intros Different Covered Each. rewrite <- sum_const.
  eapply Qle_trans; [|apply sum_le; intros c _; apply (Each c)]. rewrite sum_by_class by easy.
  clear Each. induction l as [|a l IH]; simpl in *; [lra|].
  rewrite (proj2 (member_In _ _)) by auto. apply Qplus_le_r. auto.
Qed.

(** If one color holds at most [most] edges, then k colors hold at most k times that. *)
Lemma edges_le_colors most g h :
  (forall class, incl class g -> n_at_most 1 class -> length class <= most) ->
  proper_coloring g h -> length g <= most * highest h.
Proof.
  intros Each (<- & Positive & Loads). apply fraction_le.
  rewrite map_length, fraction_mul, <- (seq_length (highest h) 1), <- (Qmult_1_l (length h)), <- sum_const.
  apply (sum_le_classes _ snd); [apply seq_NoDup| |].
  - intros p H. apply in_seq. pose proof (proj1 (highest_le h _) (le_n _) p H). apply Positive in H. lia.
  - intros c. rewrite sum_const, Qmult_1_l, <- fraction_le, <- (map_length fst). apply Each.
    + apply incl_map, incl_filter.
    + intros v. eapply Qle_trans; [|apply (Loads v c)]. clear.
      induction h as [|[e d] h IH]; [apply Qle_refl|]. rewrite load_cons. simpl.
      destruct (d =? c); simpl; destruct (touches v e); simpl; lra.
Qed.

(** Among k * 2^n items, some k agree on n given tests. *)
Lemma many_agree {A} (test : nat -> A -> bool) k names : forall l, k * 2 ^ length names <= length l ->
  exists alike others, Permutation l (others ++ alike) /\ k <= length alike /\
    forall c x y, In c names -> In x alike -> In y alike -> test c x = test c y.
Proof.
  induction names as [|c names IH]; simpl; intros l Many; [exists l, []; repeat split; auto; [lia|easy]|].
  assert (exists half others answer, Permutation l (others ++ half) /\ k * 2 ^ length names <= length half /\
            forall x, In x half -> test c x = answer) as (half & others & answer & Split & Half & Answer).
  { pose proof (split_by_test (test c) l) as Split. rewrite (Permutation_length Split), app_length in Many.
    destruct (le_lt_dec (k * 2 ^ length names) (length (filter (test c) l))).
    - rewrite Permutation_app_comm in Split. eexists _, _, true. repeat split; eauto.
      now intros x ?%filter_In.
    - eexists _, _, false. repeat split; [exact Split|lia|]. now intros x [_ ?%negb_true_iff]%filter_In. }
  destruct (IH half Half) as (alike & rest & Split' & Enough & Agree).
  exists alike, (others ++ rest). rewrite <- app_assoc, <- Split'. repeat split; auto.
  intros d x y [<-|] ? ?; auto. rewrite !Answer; auto; rewrite Split'; auto using in_or_app.
Qed.
