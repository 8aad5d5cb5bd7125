(** Shared Harmonic runs three simple rules side by side, one on each track. This file takes them apart, and shows
    that together they are proper. *)
From Wec Require Export SharedHarmonicWorth.

(** * The rule of the side tracks *)

Lemma fresh_colors_positive g p : In p (online fresh_color g) -> 1 <= snd p.
Proof.
  induction g as [|e g IH] using rev_ind; [easy|]. rewrite online_snoc.
  intros [H|[<-|[]]]%in_app_or; [auto|apply least_absent_spec].
Qed.

(** A color has at most one edge at a vertex. *)
Lemma fresh_colors_load most g v c : (0 <= most)%Q -> (forall e, In e g -> weight e <= most)%Q ->
  (load (online fresh_color g) v c <= most)%Q.
Proof.
  intros Positive. induction g as [|e g IH] using rev_ind; [easy|]. intros Light.
  lapply IH; [clear IH; intros IH|auto with datatypes]. specialize (Light e (in_elt _ _ _)).
  rewrite online_snoc, load_snoc. destruct (touches v e) eqn:T; simpl; [|lra].
  destruct (Nat.eqb_spec (fresh_color (online fresh_color g) e) c) as [<-|]; [|lra].
  rewrite load_absent by now apply fresh_color_absent. lra.
Qed.

Lemma edges_at_one_more g e v : edges_at (g ++ [e]) v = edges_at g v ++ if touches v e then [e] else [].
Proof. apply filter_app. Qed.

Lemma fresh_colors_highest g k : (forall v, length (edges_at g v) <= k) -> highest (online fresh_color g) <= 2 * k - 1.
Proof.
  induction g as [|e g IH] using rev_ind; [intros; apply Nat.le_0_l|]. intros Few.
  setoid_rewrite edges_at_one_more in Few. setoid_rewrite app_length in Few.
  rewrite online_snoc. set (h := online fresh_color g) in *. apply highest_le. intros p [H|[<-|[]]]%in_app_or.
  - revert p H. apply highest_le, IH. intros v. specialize (Few v). lia.
  - assert (End : forall v, touches v e = true -> length (colors_at h v) < k).
    { intros v T. specialize (Few v). rewrite T, <- (online_edges fresh_color g), <- around_edges, map_length in Few.
      enough (length (colors_at h v) <= length (around h v)) by (fold h in Few; simpl in Few; lia).
      rewrite <- (map_length snd (around h v)). apply NoDup_incl_length; [apply distinct_NoDup|].
      intros c. apply distinct_In. }
    pose proof (End _ (touches_src e)). pose proof (End _ (touches_dst e)).
    destruct (least_absent_spec (colors_at h (src e) ++ colors_at h (dst e))) as [Range _].
    rewrite app_length in Range. unfold fresh_color, snd. lia.
Qed.

(** * The tracks *)

Definition track_rule (k : nat) : rule := if k =? 0 then typed_rule shared_scheme else fresh_color.
Definition written (k c : nat) : nat := if k =? 0 then 2 * c else S (2 * c).
(** The coloring of track k, and its edges. *)
Definition track (k : nat) (g : graph) : coloring := track_part k (online two_palette_rule g).
Definition sent (k : nat) (g : graph) : graph := map fst (track k g).

Lemma track_for_cases g e :
  track_for g e = 0 \/ track_for g e = lane_of (weight e) /\ (track_for g e = 1 \/ track_for g e = 2).
Proof.
  unfold track_for. destruct (_ =? 0); [|now left].
  destruct (lane_of_cases (weight e)) as [[-> _]|[[-> _]|[-> _]]]; auto.
Qed.

Lemma two_palettes_snoc g e : let k := track_for g e in
  online two_palette_rule (g ++ [e]) = online two_palette_rule g ++ [(e, written k (track_rule k (track k g) e))].
Proof.
  rewrite online_snoc. unfold two_palette_rule at 2. rewrite online_edges. unfold written, track_rule. cbv zeta.
  now destruct (track_for g e =? 0).
Qed.

Lemma track_snoc k g e : track k (g ++ [e]) =
  track k g ++ if track_for g e =? k then [(e, track_rule k (track k g) e)] else [].
Proof.
  unfold track at 1. rewrite two_palettes_snoc. unfold track_part. rewrite filter_app, map_app. f_equal.
  assert (Read : forall c, track_of (e, written (track_for g e) c) = track_for g e /\
                           Nat.div2 (written (track_for g e) c) = c).
  { intros c. unfold track_of, written. cbn [fst snd]. destruct (Nat.eqb_spec (track_for g e) 0) as [->|].
    - now rewrite Nat.even_mul, Nat.div2_double.
    - rewrite Nat.div2_succ_double, Nat.even_succ, Nat.odd_mul. simpl. destruct (track_for_cases g e); lia. }
  cbn [filter]. rewrite (proj1 (Read _)). destruct (Nat.eqb_spec (track_for g e) k) as [<-|]; [|easy].
  cbn [map fst snd]. now rewrite (proj2 (Read _)).
Qed.

Lemma sent_snoc k g e : sent k (g ++ [e]) = sent k g ++ if track_for g e =? k then [e] else [].
Proof. unfold sent. rewrite track_snoc, map_app. now destruct (_ =? k). Qed.

Lemma track_online k g : track k g = online (track_rule k) (sent k g).
Proof.
  induction g as [|e g IH] using rev_ind; [easy|]. rewrite track_snoc, sent_snoc.
  destruct (_ =? k); [now rewrite online_snoc, <- IH|now rewrite !app_nil_r].
Qed.

Lemma sent_In k g e : In e (sent k g) -> In e g /\ (k = 0 \/ lane_of (weight e) = k).
Proof.
  induction g as [|f g IH] using rev_ind; [easy|]. rewrite sent_snoc, !in_app_iff. intros [H|H]; [tauto|].
  destruct (Nat.eqb_spec (track_for g f) k); [|easy]. destruct H as [<-|[]].
  split; [simpl; auto|]. destruct (track_for_cases g f); lia.
Qed.
Lemma sent_valid k g : valid g -> valid (sent k g).
Proof. intros Valid e [H _]%sent_In. auto. Qed.

(** * Together *)

Lemma two_palettes_load g v c :
  (load (online two_palette_rule g) v (written 0 c) == load (track 0 g) v c)%Q /\
  (load (online two_palette_rule g) v (written 1 c) == load (track 1 g) v c + load (track 2 g) v c)%Q.
Proof.
  induction g as [|e g [Main Side]] using rev_ind; [easy|].
  rewrite two_palettes_snoc, !track_snoc, !load_app, Main, Side. clear Main Side.
  destruct (track_for_cases g e) as [->|[_ [->| ->]]]; unfold written; cbn [Nat.eqb]; rewrite !load_cons;
    change (load [] v _) with 0%Q; generalize (touches v e); intros []; cbn [andb]; try (split; lra);
    set (d := track_rule _ _ e); split;
    repeat match goal with |- context [?a =? ?b] => destruct (Nat.eqb_spec a b) end; lra || lia.
Qed.

(** A side color holds at most 5/8 from one lane, and 3/8 from the other. *)
Lemma two_palettes_proper g v c : valid g -> (load (online two_palette_rule g) v c <= 1)%Q.
Proof.
  intros Valid. destruct (Nat.Even_or_Odd c) as [[d ->]|[d ->]].
  - rewrite (proj1 (two_palettes_load g v d)), track_online. now apply color_online_proper, sent_valid.
  - rewrite Nat.add_1_r, (proj2 (two_palettes_load g v d)), !track_online.
    apply Qle_trans with ((5#8) + (3#8))%Q; [|easy].
    apply Qplus_le_compat; (apply fresh_colors_load; [easy|]); intros e [_ Lane]%sent_In;
      destruct (lane_of_cases (weight e)) as [[]|[[]|[]]]; lia || lra.
Qed.

Lemma two_palettes_colors g main side :
  highest (track 0 g) <= main -> highest (track 1 g) <= side -> highest (track 2 g) <= side ->
  incl (map snd (online two_palette_rule g)) (map (written 0) (seq 1 main) ++ map (written 1) (seq 1 side)).
Proof.
  rewrite !highest_le. intros Main One Two c (p & <- & H)%in_map_iff.
  assert (From : exists k d, k <= 2 /\ snd p = written k d /\ In (fst p, d) (track k g)).
  { clear - H. induction g as [|e g IH] using rev_ind; [easy|]. rewrite two_palettes_snoc in H.
    setoid_rewrite track_snoc. apply in_app_or in H as [(k & d & ? & ? & ?)%IH|[<-|[]]].
    - exists k, d. auto using in_or_app.
    - exists (track_for g e). eexists. rewrite Nat.eqb_refl.
      split; [destruct (track_for_cases g e); lia|]. split; [reflexivity|apply in_elt]. }
  destruct From as (k & d & Three & -> & On). apply in_or_app.
  assert (Positive : 1 <= d).
  { rewrite track_online in On. destruct k; [eapply color_online_positive, On|apply (fresh_colors_positive _ _ On)]. }
  destruct k as [|[|[|k]]]; [left; apply Main in On|right; apply One in On|right; apply Two in On|lia];
    apply in_map_iff; exists d; rewrite in_seq; simpl in On; (split; [easy|lia]).
Qed.
