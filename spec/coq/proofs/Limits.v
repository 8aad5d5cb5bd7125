(** Competitive ratios of Algorithms 1 and 2, and the two printed claims of Sections 2 and 3 that fail. *)
From Wec Require Export OnlineBounds.

(** * Corollary 3.8 *)

(** The colors of a proper coloring are bins at each vertex. *)
Lemma colors_bound_m k g h : colors_within k g h -> m_at_most k g.
Proof.
  intros [(<- & Positive & Loads) Highest] v. rewrite highest_le in Highest.
  exists (map (bin_at h v) (seq 1 k)). split; [now rewrite map_length, seq_length|split].
  - assert (Range : forall p, In p (around h v) -> In (snd p) (seq 1 k)).
    { intros p [H _]%filter_In. apply in_seq. specialize (Positive p H). specialize (Highest p H). lia. }
    rewrite <- around_edges. unfold bin_at. pose proof (seq_NoDup k 1) as Distinct. revert Range Distinct.
    generalize (around h v) (seq 1 k). clear. intros l colors Range Distinct. induction l as [|p l IH].
    + clear. now induction colors.
    + simpl in *. rewrite <- IH by auto. clear IH.
      destruct (in_split (snd p) colors) as (front & back & ->); [auto|].
      apply NoDup_remove_2 in Distinct. rewrite !map_app, !concat_app. simpl. rewrite Nat.eqb_refl. simpl.
      rewrite <- Permutation_middle. apply perm_skip, Permutation_refl'.
      f_equal; [|f_equal]; f_equal; apply map_ext_in; intros c H;
        (destruct (Nat.eqb_spec (snd p) c) as [<-|]; [destruct Distinct; auto with datatypes|easy]).
  - intros bin (c & <- & _)%in_map_iff. apply Loads.
Qed.

Lemma no_colors_no_edges g h : colors_within 0 g h -> g = [].
Proof.
  intros [(<- & Positive & _) Highest]. rewrite highest_le in Highest. destruct h as [|p h]; [easy|].
  specialize (Positive p (in_eq _ _)). specialize (Highest p (in_eq _ _)). lia.
Qed.

Lemma harmonic_highest g (m t : nat) : valid g -> 1 <= m -> m_at_most m g -> t_at_most t g ->
  (highest (color_online harmonic g) <= (782#231) * m + 18 * t)%Q.
Proof.
  intros Valid Positive Fits Few. destruct (theorem_3_6_harmonic_sharp_proof g m t) as [_ H]; auto.
  unfold theorem_3_6_harmonic_sharp_bound in H. rewrite Nat.le_sub_l, fraction_le in H.
  rewrite fraction_add, !fraction_mul in H. change (fraction 2) with 2%Q in H.
  change (fraction 18) with 18%Q in H. pose proof (floor_rho_le m). lra.
Qed.

Theorem corollary_3_8_proof : corollary_3_8.
Proof.
  intros g best k t epsilon Valid Best Few Small. destruct (Nat.eq_0_gt_0_cases k) as [->|Positive].
  { rewrite (no_colors_no_edges g best Best). cbn [color_online online fold_left].
    change (highest []) with 0. rewrite fraction_0. lra. }
  apply colors_bound_m in Best. pose proof (fraction_nonneg k). pose proof (fraction_nonneg t). split.
  - destruct (theorem_3_6_next_fit_proof g k t) as [_ Bound%fraction_le]; auto.
    unfold theorem_3_6_next_fit_bound in Bound. rewrite fraction_add, !fraction_mul in Bound.
    change (fraction 2) with 2%Q in Bound. change (fraction 4) with 4%Q in Bound. lra.
  - pose proof (harmonic_highest g k t Valid Positive Best Few). lra.
Qed.

(** * Refutations *)

(** The ratio stays below 2 rho + 18 epsilon, and 2 rho is less than 3.3853. *)
Theorem section_3_3_refutation : ~ section_3_3.
Proof.
  intros Claim. destruct (Claim (1#100000)) as (g & m & t & Valid & Positive & Fits & Few & Small & Many).
  - easy.
  - pose proof (harmonic_highest g m t Valid Positive Fits Few).
    apply fraction_le in Positive. change (fraction 1) with 1%Q in Positive. lra.
Qed.

(** Two items of different types fit one bin, and HARMONIC gives them two. *)
Theorem lemma_2_3_refutation : ~ lemma_2_3.
Proof.
  intros Claim. destruct (Claim [1#2; 1#3] 1) as [_ Bound].
  - now intros e [<-|[<-|[]]].
  - easy.
  - exists [[1#2; 1#3]]. repeat split; [easy..|]. now intros bin [<-|[]].
  - vm_compute in Bound. lia.
Qed.
