(** For every m, a caterpillar with weights above 1/3 that needs (4m + 1)/3 colors, rounded down.

    Two copies of the caterpillar of FourThirds.v fit three bins. The one or two bins that are left over take a
    further piece at every other vertex of the path. On a long path, that is enough for the next color. *)
From Wec Require Import AdversaryCounting Witnesses FourThirds Exchange.

Local Arguments Nat.mul : simpl never.

Lemma fits_two_bins n sizes : (sum (firstn n sizes) <= 1)%Q -> (sum (skipn n sizes) <= 1)%Q -> fits_bins 2 sizes.
Proof. intros. rewrite <- (firstn_skipn n sizes). apply (fits_together 1 1); now apply fits_one_bin. Qed.

Lemma untouched g v : (forall e, In e g -> src e <> v /\ dst e <> v) -> edges_at g v = [].
Proof.
  intros Away. destruct (edges_at g v) as [|e rest] eqn:E; [easy|].
  pose proof (in_eq e rest) as H. rewrite <- E in H. apply filter_In in H as [H%Away ?%touches_iff]. lia.
Qed.

Section Pieces.
  Variable L : nat.

  Lemma in_caterpillar i : i < L ->
    In (leaf_edge L i) (caterpillar L) /\ In (path_edge L i) (caterpillar L) /\ In (leaf_edge L (S i)) (caterpillar L).
  Proof.
    assert (Spine : forall n j, j < n -> In (leaf_edge L j) (spine L n) /\ In (path_edge L j) (spine L n)).
    { induction n as [|n IH]; intros j Hj; [lia|]. simpl. rewrite !in_app_iff.
      destruct (Nat.eq_dec j n) as [->|]; [simpl; auto|]. destruct (IH j); [lia|auto]. }
    intros Hi. unfold caterpillar. rewrite !in_app_iff. destruct (Spine L i Hi). repeat split; auto.
    destruct (Nat.eq_dec (S i) L) as [->|]; [simpl; auto|]. left. apply Spine. lia.
  Qed.

  (** What r further bins hold at the vertices i and i + 1 of the path. *)
  Definition piece (r i : nat) : graph :=
    match r with
    | 0 => []
    | 1 => [leaf_edge L i]
    | _ => [leaf_edge L i; path_edge L i; path_edge L i; leaf_edge L i; leaf_edge L (S i)]
    end.
  Fixpoint pieces (r n : nat) : graph := match n with 0 => [] | S j => pieces r j ++ piece r (2 * j) end.

  Lemma piece_edge r i e : In e (piece r i) -> leaf_edge L i = e \/ path_edge L i = e \/ leaf_edge L (S i) = e.
  Proof. destruct r as [|[|r]]; simpl; tauto. Qed.

  Lemma pieces_edge r n e : In e (pieces r n) -> exists j, j < n /\ In e (piece r (2 * j)).
  Proof. induction n as [|n IH]; [easy|]. intros [(j & ? & ?)%IH|]%in_app_or; eauto. Qed.

  Lemma pieces_length r n : length (pieces r n) = n * length (piece r 0).
  Proof. induction n as [|n IH]; [easy|]. cbn [pieces]. rewrite app_length, IH. destruct r as [|[|r]]; simpl; lia. Qed.

  Lemma piece_fits r i : r < 3 -> m_at_most r (piece r i).
  Proof.
    intros Few v. pose proof (onward_range L i). pose proof (onward_range L (S i)).
    destruct r as [|[|[|r]]]; [apply fits_nothing| | |lia]; cbn [piece edges_at filter].
    - apply fits_one_bin. destruct (touches _ _); simpl; lra.
    - destruct (touches v (leaf_edge L i)) eqn:First, (touches v (leaf_edge L (S i))) eqn:Second;
        [rewrite touches_iff in *; simpl in *; lia|..];
        (destruct (touches v (path_edge L i)); [apply (fits_two_bins 2)|apply (fits_two_bins 1)]); simpl; lra.
  Qed.

  Lemma pieces_fit r n : r < 3 -> m_at_most r (pieces r n).
  Proof.
    intros Few v. induction n as [|n IH]; [apply fits_nothing|].
    cbn [pieces]. unfold edges_at. rewrite filter_app. fold (edges_at (pieces r n) v) (edges_at (piece r (2 * n)) v).
    destruct (le_lt_dec (4 * n) v).
    - rewrite (untouched (pieces r n)); [now apply piece_fits|].
      intros e (j & ? & [<-|[<-| <-]]%piece_edge)%pieces_edge; simpl; lia.
    - rewrite (untouched (piece r _)), app_nil_r; [easy|]. intros e [<-|[<-| <-]]%piece_edge; simpl; lia.
  Qed.
End Pieces.

Definition heavy_caterpillar (q r : nat) : graph :=
  let L := 4 * q + 1 in copies q (caterpillar L ++ caterpillar L) ++ pieces L r (2 * q + 1).

Theorem heavy_lower_bound m : 1 <= m -> exists g, valid g /\ forest g /\ above_a_third g /\ m_at_most m g /\
  forall h, proper_coloring g h -> tree_decreasing_bound m <= highest h.
Proof.
  assert (exists q r, r < 3 /\ m = q * 3 + r) as (q & r & Few & ->).
  { exists (m / 3), (m mod 3). pose proof (Nat.div_mod m 3). pose proof (Nat.mod_upper_bound m 3). lia. }
  intros Positive. set (L := 4 * q + 1).
  assert (Edges : incl (heavy_caterpillar q r) (caterpillar L)).
  { intros e [[|]%copies_incl%in_app_or|(j & ? & [<-|[<-| <-]]%piece_edge)%pieces_edge]%in_app_or; [easy|easy|..];
      apply (in_caterpillar L (2 * j)); lia. }
  exists (heavy_caterpillar q r). split; [|split; [|split; [|split]]].
  - intros e [i H]%Edges%caterpillar_edge. pose proof (onward_range L i).
    destruct H as [[_ ->]|[_ ->]]; simpl; split; lia || lra.
  - apply (forest_by_parents _ (fun v => 2 * ((v - 1) / 2)) (fun v => v)).
    intros e [i H]%Edges%caterpillar_edge. right.
    pose proof (Nat.div_mod (dst e - 1) 2). pose proof (Nat.mod_upper_bound (dst e - 1) 2).
    destruct H as [[_ ->]|[_ ->]]; cbn [src dst leaf_edge path_edge] in *; lia.
  - intros e [i [[_ ->]|[?%onward_on_path ->]]]%Edges%caterpillar_edge; pose proof (onward_range L i); simpl; lra.
  - intros v. unfold heavy_caterpillar, edges_at. rewrite filter_app, map_app.
    apply fits_together; [apply copies_fit, two_caterpillars_fit|now apply pieces_fit].
  - intros h Count%(edges_le_colors (L + 1)); [|intros class H; apply class_size, (incl_tran H Edges)].
    unfold heavy_caterpillar in Count.
    rewrite app_length, copies_length, app_length, caterpillar_length, pieces_length in Count.
    apply Nat.lt_succ_r, Nat.div_lt_upper_bound; [easy|]. subst L. clear Edges.
    destruct r as [|[|[|r]]]; cbn [piece length] in Count; [| | |lia].
    + enough (4 * q <= highest h) by lia. nia.
    + enough (4 * q < highest h) by lia. nia.
    + enough (4 * q + 2 < highest h) by lia. nia.
Qed.
