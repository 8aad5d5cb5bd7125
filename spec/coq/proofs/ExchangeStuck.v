(** An edge can be stuck only on a small palette. *)
From Wec Require Export ExchangeInsertion.
Local Open Scope Q_scope.

(** * Scoring the edges at a vertex *)

(** The load of a color is its score when each edge scores its weight. *)
Definition color_score (score : Q -> Q) (h : coloring) (v c : nat) : Q :=
  sum (map (fun p => score (weight (fst p))) (filter (fun p => snd p =? c) (around h v))).
Definition vertex_score (score : Q -> Q) (g : graph) (v : nat) : Q := sum (map score (map weight (edges_at g v))).

Lemma vertex_score_cons score e g v :
  vertex_score score (e :: g) v == (if touches v e then score (weight e) else 0) + vertex_score score g v.
Proof. unfold vertex_score. simpl. destruct (touches v e); simpl; lra. Qed.
Lemma vertex_score_app score g g' v :
  vertex_score score (g ++ g') v == vertex_score score g v + vertex_score score g' v.
Proof. unfold vertex_score, edges_at. now rewrite filter_app, !map_app, sum_app. Qed.
Lemma vertex_score_permutation score g g' v : Permutation g g' -> vertex_score score g v == vertex_score score g' v.
Proof. induction 1; rewrite ?vertex_score_cons; lra. Qed.

Definition never_negative (score : Q -> Q) : Prop := forall x, 0 <= x -> 0 <= score x.

Lemma vertex_score_nonneg score g v : never_negative score -> valid g -> 0 <= vertex_score score g v.
Proof.
  intros Score Valid. apply sum_nonneg. intros x (e & <- & [He _]%filter_In)%in_map_iff. now apply Score, Valid.
Qed.

Lemma colors_score_le score h v k : never_negative score -> valid (map fst h) ->
  sum (map (color_score score h v) (seq 1 k)) <= vertex_score score (map fst h) v.
Proof.
  intros Score Valid. unfold color_score, vertex_score. rewrite (sum_by_class _ snd) by apply seq_NoDup.
  rewrite <- around_edges, !map_map, (sum_filter_split _ (fun p => member (snd p) (seq 1 k)) (around h v)).
  rewrite <- Qplus_0_r at 1. apply Qplus_le_r, sum_nonneg. intros p [[Hp _]%filter_In _]%filter_In.
  now apply Score, Valid, in_map.
Qed.

(** If m bins score at most [most] each, then so much bounds any part of the edges at a vertex. *)
Lemma part_score_le score most m g part rest v : never_negative score -> 0 <= most ->
  (forall bin, (forall x, In x bin -> 0 <= x <= 1) -> sum bin <= 1 -> sum (map score bin) <= most) ->
  valid g -> m_at_most m g -> Permutation (part ++ rest) g -> vertex_score score part v <= most * m.
Proof.
  intros Score Most Bins Valid Fits Same. apply Qle_trans with (vertex_score score g v).
  - rewrite <- (vertex_score_permutation _ _ _ v Same), vertex_score_app.
    enough (0 <= vertex_score score rest v) by lra. apply vertex_score_nonneg; [easy|].
    intros e He. apply Valid. rewrite <- Same. auto using in_or_app.
  - apply fits_bins_value; auto. intros bin Part. apply Bins.
    intros x (e & <- & [He _]%filter_In)%Part%in_map_iff. now apply Valid.
Qed.

Lemma valid_part g part rest : valid g -> Permutation (part ++ rest) g -> valid part.
Proof. intros Valid Same e He. apply Valid. rewrite <- Same. auto using in_or_app. Qed.

(** What each color scores at two vertices, mixed in the shares p and q, adds up over the palette. *)
Lemma mixed_scores score h u v (k : nat) p q each : never_negative score -> valid (map fst h) -> 0 <= p -> 0 <= q ->
  (forall c, (1 <= c <= k)%nat -> each <= p * color_score score h u c + q * color_score score h v c) ->
  each * k <= p * vertex_score score (map fst h) u + q * vertex_score score (map fst h) v.
Proof.
  intros Score Valid Hp Hq Each.
  pose proof (colors_score_le score h u k Score Valid). pose proof (colors_score_le score h v k Score Valid).
  enough (each * k <= p * sum (map (color_score score h u) (seq 1 k)) + q * sum (map (color_score score h v) (seq 1 k)))
    by nra.
  clear - Each. induction k as [|k IH]; [rewrite fraction_0; simpl; lra|].
  rewrite seq_S, !map_app, !sum_app, fraction_S. simpl. specialize (IH ltac:(intros; apply Each; lia)).
  specialize (Each (S k) ltac:(lia)). lra.
Qed.

(** * Light edges *)

(** Let r be the most load that leaves room. Some mix of the two ends gives each color more than 3r/4. *)
Lemma stuck_mix r a b : 0 < r -> r < a + b -> exists p q each, 0 <= p /\ 0 <= q /\ (3#4) * r * (p + q) < each /\
  0 < p + q /\ forall x y, a <= x -> b <= y -> r < x \/ r < y -> each <= p * x + q * y.
Proof.
  intros Room Over. destruct (Qlt_le_dec a r); [destruct (Qlt_le_dec b r)|].
  - exists (r - b), (r - a), (r * r - a * b). repeat split; try lra.
    + assert (0 <= (a - b) * (a - b)) by (generalize (a - b); intros; nra).
      assert (0 < (a + b - r) * (2 * r - a - b)) by (apply Qmult_lt_0_compat; lra). lra.
    + intros x y ? ? [|]; nra.
  - exists 0, 1, r. repeat split; intros; lra.
  - exists 1, 0, r. repeat split; intros; lra.
Qed.

Lemma stuck_by_weight h e n : valid (map fst h) -> weight e < 1 ->
  (forall v, vertex_score (fun x => x) (map fst h) v <= n) -> stuck h e ->
  3 * palette_size h * (1 - weight e) < 4 * n.
Proof.
  intros Valid Light Total (a & b & Over & Colors).
  destruct (stuck_mix (1 - weight e) a b) as (p & q & each & Hp & Hq & Much & Some & Mix); [lra..|].
  assert (Sum : each * palette_size h <= (p + q) * n).
  { eapply Qle_trans; [apply (mixed_scores (fun x => x) h (src e) (dst e) _ p q); try easy|].
    - intros c (? & ? & ?)%Colors. change (color_score _ h) with (load h). apply Mix; lra.
    - pose proof (Total (src e)). pose proof (Total (dst e)). nra. }
  assert (Positive : 0 < palette_size h) by (apply (fraction_lt 0); unfold palette_size; lia).
  apply (Qmult_lt_r _ _ _ Positive) in Much. apply (Qmult_lt_r _ _ _ Some). lra.
Qed.

(** * Edges above 1/3, from the heaviest down *)

(** An edge at least as heavy as w scores 2 if it leaves no room for w, and 1 otherwise. *)
Definition blocking (w x : Q) : Q := if Qle_bool w x then if Qle_bool (x + w) 1 then 1 else 2 else 0.

Lemma blocking_cases w x :
  (x < w /\ blocking w x == 0) \/ (w <= x /\ x + w <= 1 /\ blocking w x == 1) \/
  (w <= x /\ 1 < x + w /\ blocking w x == 2).
Proof. unfold blocking. destruct (Qle_bool_spec w x), (Qle_bool_spec (x + w) 1); lra. Qed.
Lemma blocking_nonneg w : never_negative (blocking w).
Proof. intros x _. pose proof (blocking_cases w x). lra. Qed.

Lemma blocking_of_bin w bin : 1#3 < w -> (forall x, In x bin -> 0 <= x <= 1) -> sum bin <= 1 ->
  sum (map (blocking w) bin) <= 2.
Proof.
  intros Heavy Sizes Load. set (score := sum (map _ bin)).
  enough (0 <= sum bin /\
    (sum bin <= 1 -> score <= 0 \/ (score <= 1 /\ w <= sum bin) \/ (score <= 2 /\ 1 < sum bin + w))) by lra.
  clear Load. subst score. induction bin as [|x bin IH]; simpl in *; [lra|].
  specialize (IH ltac:(auto)). specialize (Sizes x ltac:(auto)). pose proof (blocking_cases w x). lra.
Qed.

Lemma blocking_of_color w h v c : w <= 1 -> (forall f, In f (map fst h) -> w <= weight f) ->
  0 <= color_score (blocking w) h v c /\ (0 < load h v c -> 1 <= color_score (blocking w) h v c) /\
  (1 < load h v c + w -> 2 <= color_score (blocking w) h v c).
Proof.
  intros Unit. unfold color_score, load. induction h as [|p h IH]; simpl; intros Heavier; [lra|].
  specialize (IH ltac:(auto)). specialize (Heavier (fst p) ltac:(auto)).
  destruct (touches v (fst p)); [simpl|easy]. destruct (snd p =? c); [simpl|easy].
  pose proof (blocking_cases w (weight (fst p))). lra.
Qed.

Lemma stuck_by_blocking g m h e rest : valid g -> m_at_most m g -> Permutation ((map fst h ++ [e]) ++ rest) g ->
  1#3 < weight e -> (forall f, In f (map fst h) -> weight e <= weight f) -> stuck h e ->
  (3 * palette_size h + 2 <= 4 * m)%nat.
Proof.
  intros Valid Fits Same Heavy Heavier (a & b & Over & Colors).
  destruct (proj1 (valid_app _ _) (valid_part _ _ _ Valid Same)) as [Valid_h Valid_e].
  destruct (Valid_e e (in_eq _ _)) as (_ & _ & Unit). set (w := weight e) in *.
  assert (Total : forall v, touches v e = true -> 0 <= vertex_score (blocking w) (map fst h) v <= 2 * m - 1).
  { intros v Touches. split; [auto using vertex_score_nonneg, blocking_nonneg|].
    pose proof (part_score_le _ 2 m g _ _ v (blocking_nonneg w) ltac:(easy)
                  (fun bin => blocking_of_bin w bin Heavy) Valid Fits Same) as H.
    rewrite vertex_score_app, vertex_score_cons, Touches in H. change (vertex_score _ [] v) with 0 in H.
    fold w in H. pose proof (blocking_cases w w). lra. }
  pose proof (Total (src e) ltac:(apply touches_iff; auto)). pose proof (Total (dst e) ltac:(apply touches_iff; auto)).
  assert (Mix : exists p q, (p == 1 /\ q == 1 \/ p == 3#2 /\ q == 0 \/ p == 0 /\ q == 3#2) /\
    forall c, (1 <= c <= palette_size h)%nat ->
      3 <= p * color_score (blocking w) h (src e) c + q * color_score (blocking w) h (dst e) c).
  { destruct (Qlt_le_dec 0 a); [destruct (Qlt_le_dec 0 b); [exists 1, 1|exists (3#2), 0]|exists 0, (3#2)];
      (split; [lra|]); intros c Hc%Colors; pose proof (blocking_of_color w h (src e) c Unit Heavier);
      pose proof (blocking_of_color w h (dst e) c Unit Heavier); lra. }
  destruct Mix as (p & q & Shares & Sum%mixed_scores); auto using blocking_nonneg; [|lra..].
  apply fraction_le. rewrite fraction_add, !fraction_mul.
  change (fraction 2) with 2. change (fraction 3) with 3. change (fraction 4) with 4.
  destruct Shares as [[P Q]|[[P Q]|[P Q]]]; rewrite P, Q in Sum; lra.
Qed.
