(** Algorithms 1 and 2 on any scheme: a color at a vertex is a bin of one pair and one type. *)
From Wec Require Export Basics Online.

(** * Pairs and types *)

Lemma same_iff s e f : same_pair_and_type s e f = true <->
  (src f = src e \/ dst f = src e) /\ (src f = dst e \/ dst f = dst e) /\
  type_of s (weight e) = type_of s (weight f).
Proof. unfold same_pair_and_type. rewrite !andb_true_iff, !touches_iff, Nat.eqb_eq. tauto. Qed.
Lemma same_refl s e : same_pair_and_type s e e = true.
Proof. apply same_iff. auto. Qed.
Lemma same_sym s e f : src e <> dst e -> same_pair_and_type s e f = true -> same_pair_and_type s f e = true.
Proof. rewrite !same_iff. lia. Qed.
Lemma same_trans s e f f' :
  same_pair_and_type s e f = true -> same_pair_and_type s f f' = true -> same_pair_and_type s e f' = true.
Proof. rewrite !same_iff. lia. Qed.
Lemma same_touches s e f v : same_pair_and_type s e f = true -> touches v e = true -> touches v f = true.
Proof. rewrite same_iff, !touches_iff. lia. Qed.
Lemma same_type s e f : same_pair_and_type s e f = true -> type_of s (weight e) = type_of s (weight f).
Proof. now rewrite same_iff. Qed.
Lemma touches_src e : touches (src e) e = true.
Proof. apply touches_iff. auto. Qed.
Lemma touches_dst e : touches (dst e) e = true.
Proof. apply touches_iff. auto. Qed.

(** * The open color *)

Lemma open_color_snoc s h f d e :
  open_color s (h ++ [(f, d)]) e = if same_pair_and_type s e f then d else open_color s h e.
Proof.
  unfold open_color. rewrite filter_app, map_app. simpl.
  destruct (same_pair_and_type s e f); simpl; [apply last_last|now rewrite app_nil_r].
Qed.
Lemma open_color_used s h e :
  0 < open_color s h e -> exists f, In (f, open_color s h e) h /\ same_pair_and_type s e f = true.
Proof.
  induction h as [|[f d] h IH] using rev_ind; [easy|]. rewrite open_color_snoc.
  destruct (same_pair_and_type s e f) eqn:E; [|intros (? & ? & ?)%IH]; eauto 6 with datatypes.
Qed.
Lemma open_color_same s h e f :
  src e <> dst e -> same_pair_and_type s e f = true -> open_color s h e = open_color s h f.
Proof.
  intros Ends Same. unfold open_color. do 2 f_equal. apply filter_ext. intros p.
  apply eq_true_iff_eq. split; apply same_trans; auto using same_sym.
Qed.

(** * One step *)

Lemma color_online_snoc s g e :
  color_online s (g ++ [e]) = color_online s g ++ [(e, typed_rule s (color_online s g) e)].
Proof. apply online_snoc. Qed.
Lemma color_online_edges s g : map fst (color_online s g) = g.
Proof. apply online_edges. Qed.
Lemma color_online_In s g e c : In (e, c) (color_online s g) -> In e g.
Proof. intros H%(in_map fst). now rewrite color_online_edges in H. Qed.
Lemma valid_snoc g e : valid (g ++ [e]) -> valid g /\ src e <> dst e /\ (0 <= weight e <= 1)%Q.
Proof. intros [Old New]%valid_app. split; [exact Old|apply New; now left]. Qed.
Lemma in_snoc_colored (h : coloring) e d f c : In (f, c) (h ++ [(e, d)]) -> In (f, c) h \/ f = e /\ c = d.
Proof. intros [H|[[= -> ->]|[]]]%in_app_or; auto. Qed.

Lemma colors_at_snoc h e d v c :
  In c (colors_at (h ++ [(e, d)]) v) <-> In c (colors_at h v) \/ touches v e = true /\ c = d.
Proof.
  rewrite !colors_at_In. split.
  - intros (f & [H|[-> ->]]%in_snoc_colored & T); eauto.
  - intros [(f & H & T)|[T ->]]; eauto 6 with datatypes.
Qed.
Lemma load_grows h e d v c : (0 <= weight e -> load h v c <= load (h ++ [(e, d)]) v c)%Q.
Proof. rewrite load_snoc. destruct (_ && _); lra. Qed.

Definition fresh_color (h : coloring) (e : edge) : nat :=
  least_absent (colors_at h (src e) ++ colors_at h (dst e)).
Lemma fresh_color_absent h e v : touches v e = true -> ~ In (fresh_color h e) (colors_at h v).
Proof.
  intros T%touches_iff H. apply (least_absent_spec (colors_at h (src e) ++ colors_at h (dst e))).
  apply in_or_app. destruct T; subst; auto.
Qed.

Lemma typed_rule_cases s h e : let c := open_color s h e in
  typed_rule s h e = c /\ 0 < c /\ (load h (src e) c + weight e <= 1)%Q \/
  typed_rule s h e = fresh_color h e /\ (0 < c -> (1 < load h (src e) c + weight e)%Q).
Proof.
  intros c. unfold typed_rule, has_room. fold c. destruct (Nat.ltb_spec 0 c); [|right; split; [easy|lia]].
  destruct (Qle_bool_spec (load h (src e) c + weight e) 1); auto.
Qed.

Lemma color_online_positive s g e c : In (e, c) (color_online s g) -> 1 <= c.
Proof.
  induction g as [|f g IH] using rev_ind; [easy|]. rewrite color_online_snoc.
  intros [H|[_ ->]]%in_snoc_colored; [auto|].
  destruct (typed_rule_cases s (color_online s g) f) as [(-> & ? & _)|[-> _]]; [easy|apply least_absent_spec].
Qed.

(** * The colorings are proper *)

(** Edges that share a vertex and a color have the same pair and type. *)
Lemma one_class_per_color s g : valid g -> forall v c e f,
  In (e, c) (color_online s g) -> In (f, c) (color_online s g) -> touches v e = true -> touches v f = true ->
  same_pair_and_type s e f = true.
Proof.
  induction g as [|a g IH] using rev_ind; [easy|]. intros (Valid & Ends & _)%valid_snoc v c e f.
  specialize (IH Valid v). rewrite color_online_snoc. set (h := color_online s g) in *.
  assert (New : forall b, In (b, typed_rule s h a) h -> touches v a = true -> touches v b = true ->
    same_pair_and_type s a b = true).
  { intros b H Ta Tb. destruct (typed_rule_cases s h a) as [(E & Used & _)|[E _]]; rewrite E in H.
    - apply open_color_used in Used as (b' & H' & Same). eauto using same_trans, same_touches.
    - destruct (fresh_color_absent h a v Ta). apply colors_at_In. eauto. }
  intros [He|[-> Ce]]%in_snoc_colored [Hf|[-> Cf]]%in_snoc_colored; try subst c;
    eauto using same_refl, same_sym.
Qed.

(** An open color has the same load at both ends. *)
Lemma open_color_load s g e v : valid g -> touches v e = true ->
  let h := color_online s g in let c := open_color s h e in 0 < c -> load h v c = load h (src e) c.
Proof.
  intros Valid T h c (f & Hf & Same)%open_color_used. fold c in Hf.
  assert (Both : forall x y b,
    touches x e = true -> touches y e = true -> In (b, c) h -> touches x b = true -> touches y b = true).
  { intros x y b Tx Ty Hb Tb. apply (same_touches s f); [|eauto using same_touches].
    apply (one_class_per_color s g Valid x c); eauto using same_touches. }
  unfold load, around. do 2 f_equal. clearbody c. clear Hf. clearbody h.
  induction h as [|[b d] h IH]; [easy|]. simpl. lapply IH; [clear IH; intros IH|eauto with datatypes].
  destruct (Nat.eqb_spec d c) as [->|Other%Nat.eqb_neq].
  - replace (touches v b) with (touches (src e) b).
    + destruct (touches (src e) b); simpl; now rewrite IH.
    + apply eq_true_iff_eq. split; apply Both; simpl; auto using touches_src.
  - destruct (touches v b), (touches (src e) b); simpl; now rewrite ?Other.
Qed.

Theorem color_online_proper : forall s g, valid g -> proper_coloring g (color_online s g).
Proof.
  intros s g Valid. split; [apply color_online_edges|split]; [intros [e c]; apply color_online_positive|].
  intros v c. induction g as [|e g IH] using rev_ind; [easy|].
  apply valid_snoc in Valid as (Valid & _ & Unit). specialize (IH Valid).
  rewrite color_online_snoc, load_snoc. destruct (touches v e) eqn:T; simpl; [|lra].
  destruct (Nat.eqb_spec (typed_rule s (color_online s g) e) c) as [<-|]; [|lra].
  destruct (typed_rule_cases s (color_online s g) e) as [(-> & Used & Room)|[-> _]].
  - now rewrite open_color_load.
  - rewrite load_absent by now apply fresh_color_absent. lra.
Qed.

(** * Closed colors *)

(** Some edge of color [c] at [v] has another color open. *)
Definition superseded (s : scheme) (h : coloring) (v c : nat) : Prop :=
  exists e, In (e, c) h /\ touches v e = true /\ open_color s h e <> c.

Lemma open_at_In s h v c :
  In c (open_at s h v) <-> exists e d, In (e, d) h /\ touches v e = true /\ open_color s h e = c.
Proof.
  unfold open_at, around. rewrite distinct_In, in_map_iff. split.
  - intros ([e d] & E & [H T]%filter_In). eauto.
  - intros (e & d & H & T & E). exists (e, d). now rewrite filter_In.
Qed.
Lemma closed_at_superseded s h v c : In c (closed_at s h v) -> superseded s h v c.
Proof.
  intros [(e & H & T)%colors_at_In Closed]%filter_In. exists e. repeat split; auto. intros E.
  destruct (member_spec c (open_at s h v)) as [|[]]; [easy|]. apply open_at_In. eauto.
Qed.
Lemma closed_at_NoDup s h v : NoDup (closed_at s h v).
Proof. apply NoDup_filter, distinct_NoDup. Qed.

(** A step closes only the open color of its edge, and only if the edge does not fit. *)
Lemma superseded_snoc s g e v c : valid g -> let h := color_online s g in
  superseded s (h ++ [(e, typed_rule s h e)]) v c ->
  superseded s h v c \/
  c = open_color s h e /\ typed_rule s h e = fresh_color h e /\ touches v e = true /\
  (1 < load h v c + weight e)%Q /\
  exists f, In (f, c) h /\ touches v f = true /\ same_pair_and_type s f e = true.
Proof.
  intros Valid h (f & [H|[-> ->]]%in_snoc_colored & T & Other); rewrite open_color_snoc in Other;
    [|now rewrite same_refl in Other].
  destruct (Nat.eq_dec (open_color s h f) c) as [E|]; [right|left; now exists f].
  destruct (same_pair_and_type s f e) eqn:Same; [|easy].
  rewrite (open_color_same s h f e) in E by (auto; eapply Valid, color_online_In, H). subst c.
  pose proof (color_online_positive _ _ _ _ H) as Used. pose proof (same_touches _ _ _ _ Same T).
  destruct (typed_rule_cases s h e) as [[? _]|[Fresh Over]]; [easy|].
  repeat split; eauto. unfold h. rewrite open_color_load; auto.
Qed.

(** A closed color has no room for some weight of its type. *)
Lemma superseded_refuses s g v c : valid g -> let h := color_online s g in superseded s h v c ->
  exists f w, In (f, c) h /\ touches v f = true /\ type_of s (weight f) = type_of s w /\
    (0 <= w <= 1)%Q /\ (1 < load h v c + w)%Q.
Proof.
  simpl. induction g as [|e g IH] using rev_ind; [now intros _ (? & [] & _)|].
  intros (Valid & _ & Unit)%valid_snoc. rewrite color_online_snoc. set (h := color_online s g) in *.
  pose proof (load_grows h e (typed_rule s h e) v c (proj1 Unit)).
  intros [(f & w & ? & ? & ? & ? & ?)%IH|(_ & _ & _ & Over & f & ? & ? & ?%same_type)]%superseded_snoc; auto.
  - exists f, w. repeat split; auto with datatypes; lra.
  - exists f, (weight e). fold h in Over. repeat split; auto with datatypes; lra.
Qed.

(** * From the colors at a vertex to the highest color *)

Lemma colors_at_grows h e d v : length (colors_at h v) <= length (colors_at (h ++ [(e, d)]) v).
Proof. apply NoDup_incl_length; [apply distinct_NoDup|]. intros c H. apply colors_at_snoc. auto. Qed.
Lemma colors_at_fresh h e v :
  touches v e = true -> length (colors_at h v) < length (colors_at (h ++ [(e, fresh_color h e)]) v).
Proof.
  intros T. apply (NoDup_incl_length (l := fresh_color h e :: colors_at h v)).
  - constructor; [now apply fresh_color_absent|apply distinct_NoDup].
  - intros c [<-|H]; apply colors_at_snoc; auto.
Qed.

Lemma highest_step s h e k : highest h <= k -> (typed_rule s h e = fresh_color h e -> fresh_color h e <= k) ->
  highest (h ++ [(e, typed_rule s h e)]) <= k.
Proof.
  rewrite !highest_le. intros Old New [f c] [H|[_ ->]]%in_snoc_colored; [auto|]. simpl.
  destruct (typed_rule_cases s h e) as [(-> & (b & H & _)%open_color_used & _)|[E _]].
  - exact (Old _ H).
  - rewrite E. auto.
Qed.

(** Lemma D. *)
Lemma highest_by_vertices s g k :
  (forall v, length (colors_at (color_online s g) v) <= k) -> highest (color_online s g) <= 2 * k - 1.
Proof.
  induction g as [|e g IH] using rev_ind; [intros; apply Nat.le_0_l|].
  rewrite color_online_snoc. set (h := color_online s g) in *. intros Few. apply highest_step.
  - apply IH. intros v. eapply Nat.le_trans; [apply colors_at_grows|apply Few].
  - intros E. rewrite E in Few. pose proof (Few (src e)). pose proof (Few (dst e)).
    pose proof (colors_at_fresh h e _ (touches_src e)). pose proof (colors_at_fresh h e _ (touches_dst e)).
    destruct (least_absent_spec (colors_at h (src e) ++ colors_at h (dst e))) as [Range _].
    fold (fresh_color h e) in Range. rewrite app_length in Range. lia.
Qed.

(** A vertex that all edges touch skips no color. *)
Lemma highest_at_center s g v : (forall e, In e g -> touches v e = true) ->
  highest (color_online s g) <= length (colors_at (color_online s g) v).
Proof.
  induction g as [|e g IH] using rev_ind; [easy|].
  rewrite color_online_snoc. set (h := color_online s g) in *. intros Center. apply highest_step.
  - eapply Nat.le_trans; [apply IH; auto with datatypes|apply colors_at_grows].
  - intros ->. apply covered_le. intros c Range. apply colors_at_snoc.
    destruct (Nat.eq_dec c (fresh_color h e)); [right; auto with datatypes|left].
    assert (H : In c (colors_at h (src e) ++ colors_at h (dst e)))
      by (apply least_absent_spec; fold (fresh_color h e); lia).
    apply colors_at_In. apply in_app_or in H as [(f & H & _)%colors_at_In|(f & H & _)%colors_at_In];
      exists f; eauto 6 using color_online_In with datatypes.
Qed.
