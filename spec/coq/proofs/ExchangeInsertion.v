(** Inserting an edge keeps a coloring of a forest proper, and adds a color only when the edge is stuck. *)
From Wec Require Export ExchangeSides.
From Wec Require Import InputOrder.

(** A coloring that is proper for the edges that it has. *)
Definition overloads_none (h : coloring) : Prop := (forall p, In p h -> 1 <= snd p) /\ forall v c, (load h v c <= 1)%Q.

Lemma overloads_none_snoc h e c u v : overloads_none h -> ends_are e u v -> 1 <= c ->
  (load h u c + weight e <= 1)%Q -> (load h v c + weight e <= 1)%Q -> overloads_none (h ++ [(e, c)]).
Proof.
  intros [Colors Loads] Ends ? ? ?. split; [intros p [|[<-|[]]]%in_app_or; auto|].
  intros x d. rewrite load_snoc. specialize (Loads x d).
  destruct (touches x e) eqn:Touches, (Nat.eqb_spec c d) as [<-|]; simpl; try lra.
  now apply (ends_touch _ _ _ _ Ends) in Touches as [->| ->].
Qed.

(** * The exchange *)

Lemma exchange_edges start e i j h : map fst (exchange_from start e i j h) = map fst h.
Proof. unfold exchange_from. rewrite map_map. apply map_ext. intros p. now destruct (_ && _). Qed.

Lemma exchange_colors (P : nat -> Prop) start e i j h : P i -> P j -> (forall p, In p h -> P (snd p)) ->
  forall p, In p (exchange_from start e i j h) -> P (snd p).
Proof.
  intros ? ? Old q (p & <- & Hp%Old)%in_map_iff. destruct (_ && _); [|easy].
  unfold exchanged. simpl. now destruct (_ =? i); [|destruct (_ =? j)].
Qed.

Lemma exchanged_eqb i j d c : (exchanged i j d =? c) = (d =? exchanged i j c).
Proof.
  apply eq_true_iff_eq. rewrite !Nat.eqb_eq. unfold exchanged.
  destruct (Nat.eqb_spec d i), (Nat.eqb_spec d j), (Nat.eqb_spec c i), (Nat.eqb_spec c j); lia.
Qed.

Lemma bundle_load_cons f d h e c :
  (bundle_load ((f, d) :: h) e c == (if in_bundle_of e f && (d =? c)%nat then weight f else 0) + bundle_load h e c)%Q.
Proof. unfold bundle_load. simpl. destruct (_ && _); simpl; lra. Qed.

Lemma bundle_load_range h e u v c : valid (map fst h) -> ends_are e u v -> (0 <= bundle_load h e c <= load h u c)%Q.
Proof.
  intros Valid Ends. induction h as [|[f d] h IH]; [easy|]. apply (valid_app [f]) in Valid as [First Rest%IH].
  destruct (First f (in_eq _ _)) as [_ ?]. rewrite bundle_load_cons, load_cons. destruct (in_bundle_of e f) eqn:E.
  - apply (in_bundle_ends _ _ _ _ Ends), (ends_touch _ _ _ u) in E as [_ ->]; [|now left]. destruct (_ && _); lra.
  - simpl. destruct (_ && _); lra.
Qed.

(** On the side that is exchanged, the loads of i and j change places, except for what the bundle carries. *)
Lemma exchange_loads e u v i j (side : nat -> bool) h x c : ends_are e u v ->
  (forall p, In p h -> exchangeable e i j p = true -> side (src (fst p)) = side (dst (fst p))) ->
  (load (map (fun p => if exchangeable e i j p && side (src (fst p)) then (fst p, exchanged i j (snd p)) else p) h) x c
   == if side x
      then load h x (exchanged i j c) +
           (if touches x e then bundle_load h e c - bundle_load h e (exchanged i j c) else 0)
      else load h x c)%Q.
Proof.
  intros Ends. induction h as [|[f d] h IH]; intros Closed; [now destruct (side x), (touches x e)|].
  specialize (IH (fun p H => Closed p (or_intror H))). specialize (Closed _ (in_eq _ _)).
  cbn [map fst snd] in *. set (rest := map _ h) in *. clearbody rest.
  assert (Edge : forall b : bool, (if b then (f, exchanged i j d) else (f, d)) = (f, if b then exchanged i j d else d))
    by now intros [].
  rewrite Edge, load_cons, IH. clear IH Edge.
  enough (Own : let share (b : bool) := if b then weight f else 0%Q in
    (share (touches x f && ((if exchangeable e i j (f, d) && side (src f) then exchanged i j d else d) =? c)%nat) ==
     if side x then share (touches x f && (d =? exchanged i j c)%nat) +
       (if touches x e then share (in_bundle_of e f && (d =? c)%nat) -
                            share (in_bundle_of e f && (d =? exchanged i j c)%nat) else 0)
     else share (touches x f && (d =? c)%nat))%Q).
  { cbv beta zeta in Own. rewrite Own. destruct (side x); [destruct (touches x e)|];
      rewrite load_cons, ?bundle_load_cons; ring. }
  cbv beta zeta. rewrite <- exchanged_eqb. unfold exchangeable in *. cbn [fst snd] in *.
  destruct (in_bundle_of e f) eqn:Bundle.
  - apply (in_bundle_ends _ _ _ _ Ends) in Bundle. rewrite andb_false_r.
    replace (touches x f) with (touches x e) by (apply eq_true_iff_eq; now rewrite !(ends_touch _ u v)).
    destruct (side x), (touches x e); simpl; ring.
  - rewrite andb_true_r in *. destruct (touches x f) eqn:Touches; [|destruct (side x), (touches x e); simpl; ring].
    destruct ((d =? i) || (d =? j)) eqn:Color.
    + replace (side (src f)) with (side x) by (apply touches_iff in Touches as [<-|<-]; auto using eq_sym).
      destruct (side x), (touches x e); simpl; ring.
    + unfold exchanged. apply orb_false_iff in Color as [-> ->]. destruct (side x), (touches x e); simpl; ring.
Qed.

Lemma exchange_makes_room g h e u v i j : valid g -> forest g -> In e g -> incl (map fst h) g -> ends_are e u v ->
  overloads_none h -> 1 <= i -> 1 <= j ->
  (load h u i + load h v j + weight e <= 1)%Q -> (bundle_load h e j <= bundle_load h e i)%Q ->
  overloads_none (exchange_from v e i j h ++ [(e, i)]).
Proof.
  intros Valid Forest He Part Ends [Colors Loads] Hi Hj Light Heavier.
  assert (Valid_h : valid (map fst h)) by (intros f H; auto).
  set (usable := map fst (filter (exchangeable e i j) h)). set (side := connected_to (S (length usable)) usable [v]).
  destruct (connected_to_closed (S (length usable)) usable [v]) as [Start Closed]; [simpl; lia|].
  fold side in Start, Closed. specialize (Start v (in_eq _ _)).
  assert (Apart : ~ In u side).
  { apply (other_end_not_reached g usable e); auto; [eapply incl_tran, Part; apply incl_map, incl_filter|].
    now intros f (p & <- & [_ [_ H%negb_true_iff]%andb_true_iff]%filter_In)%in_map_iff. }
  assert (Sides : forall p, In p h -> exchangeable e i j p = true ->
                  member (src (fst p)) side = member (dst (fst p)) side).
  { intros p ? ?. apply eq_true_iff_eq. rewrite !member_In. now apply Closed, in_map, filter_In. }
  pose proof (fun x c => exchange_loads e u v i j (fun x => member x side) h x c Ends Sides) as After.
  cbv beta in After. change (map _ h) with (exchange_from v e i j h) in After.
  pose proof (bundle_load_range h e u v i Valid_h Ends). pose proof (bundle_load_range h e u v j Valid_h Ends).
  pose proof (load_nonneg h v j Valid_h). destruct (Valid e He) as [_ Weight].
  apply (overloads_none_snoc _ _ _ u v); auto; [split; [now apply (exchange_colors (le 1))|]|..].
  - intros x c. rewrite After. destruct (member_spec x side); [|apply Loads].
    pose proof (Loads x (exchanged i j c)) as Old. destruct (touches x e) eqn:Touches; [|lra].
    apply (ends_touch _ _ _ _ Ends) in Touches as [->| ->]; [easy|]. revert Old. unfold exchanged.
    destruct (Nat.eqb_spec c i) as [->|]; [|destruct (Nat.eqb_spec c j) as [->|]]; lra.
  - rewrite After. destruct (member_spec u side); [easy|lra].
  - rewrite After, (proj2 (member_In _ _) Start). unfold exchanged. rewrite Nat.eqb_refl. destruct (touches v e); lra.
Qed.

(** * One insertion *)

Lemma lightest_color_spec h v k : 1 <= lightest_color h v k <= max 1 k /\
  forall c, 1 <= c <= k -> (load h v (lightest_color h v k) <= load h v c)%Q.
Proof.
  induction k as [|k [Range Least]]; cbn [lightest_color]; [split; lia|].
  destruct (Qle_bool_spec (load h v (lightest_color h v k)) (load h v (S k))); (split; [lia|]); intros c Hc;
    (destruct (Nat.eq_dec c (S k)) as [->|]; [|specialize (Least c ltac:(lia))]); lra.
Qed.

(** No color has room at both ends, and the least loads [a] and [b] of the two ends leave no room together. *)
Definition stuck (h : coloring) (e : edge) : Prop :=
  exists a b, (1 < a + b + weight e)%Q /\ forall c, 1 <= c <= palette_size h ->
    (a <= load h (src e) c /\ b <= load h (dst e) c /\
     (1 < load h (src e) c + weight e \/ 1 < load h (dst e) c + weight e))%Q.

Inductive insertion (h : coloring) (e : edge) : coloring -> Prop :=
| by_room c : 1 <= c <= palette_size h ->
    (load h (src e) c + weight e <= 1)%Q -> (load h (dst e) c + weight e <= 1)%Q -> insertion h e (h ++ [(e, c)])
| by_exchange u v i j : src e = u /\ dst e = v \/ src e = v /\ dst e = u ->
    1 <= i <= palette_size h -> 1 <= j <= palette_size h ->
    (load h u i + load h v j + weight e <= 1)%Q -> (bundle_load h e j <= bundle_load h e i)%Q ->
    insertion h e (exchange_from v e i j h ++ [(e, i)])
| by_new_color : stuck h e -> insertion h e (h ++ [(e, S (palette_size h))]).

Lemma insert_edge_cases h e : insertion h e (insert_edge h e).
Proof.
  unfold insert_edge, has_room. destruct (find _ _) as [c|] eqn:Found.
  - apply find_some in Found as [Range%in_seq [?%Qle_bool_iff ?%Qle_bool_iff]%andb_true_iff].
    apply by_room; auto. lia.
  - destruct (lightest_color_spec h (src e) (palette_size h)) as [Hi At_src].
    destruct (lightest_color_spec h (dst e) (palette_size h)) as [Hj At_dst].
    set (i := lightest_color h (src e) _) in *. set (j := lightest_color h (dst e) _) in *.
    rewrite Nat.max_r in Hi, Hj by apply Nat.le_max_l.
    destruct (Qle_bool_spec (load h (src e) i + load h (dst e) j + weight e) 1).
    + destruct (Qle_bool_spec (bundle_load h e j) (bundle_load h e i));
        [apply (by_exchange h e (src e))|apply (by_exchange h e (dst e))]; auto; lra.
    + apply by_new_color. exists (load h (src e) i), (load h (dst e) j). split; [easy|]. intros c Hc.
      repeat split; auto. apply find_none with (x := c) in Found; [|apply in_seq; lia].
      destruct (Qle_bool_spec (load h (src e) c + weight e) 1), (Qle_bool_spec (load h (dst e) c + weight e) 1);
        now auto.
Qed.

Lemma insert_edge_edges h e : map fst (insert_edge h e) = map fst h ++ [e].
Proof. destruct (insert_edge_cases h e); now rewrite map_app, ?exchange_edges. Qed.

Lemma insert_edge_proper g h e : valid g -> forest g -> In e g -> incl (map fst h) g ->
  overloads_none h -> overloads_none (insert_edge h e).
Proof.
  intros Valid Forest He Part Proper. destruct (Valid e He) as [Apart Weight].
  assert (Ends : ends_are e (src e) (dst e)) by (split; auto).
  destruct (insert_edge_cases h e) as [c|u v i j|_].
  - now apply (overloads_none_snoc _ _ _ _ _ Proper Ends).
  - apply (exchange_makes_room g h e u); try easy. split; lia.
  - assert (New : forall x, (load h x (S (palette_size h)) == 0)%Q).
    { intros x. apply load_absent. intros (f & H%(proj1 (highest_le h _) (le_n _)) & _)%colors_at_In.
      unfold palette_size in H. cbn [snd] in H. lia. }
    apply (overloads_none_snoc _ _ _ _ _ Proper Ends); [lia|..]; rewrite New; lra.
Qed.

Lemma insert_edge_highest h e k : palette_size h <= k -> (stuck h e -> palette_size h < k) ->
  palette_size (insert_edge h e) <= k.
Proof.
  intros Within Stuck. destruct (proj1 (Nat.max_lub_iff _ _ _) Within) as [Positive Old].
  apply Nat.max_lub; [easy|]. rewrite highest_le in *.
  destruct (insert_edge_cases h e); intros p [Hp|[<-|[]]]%in_app_or; cbn [snd]; auto; try lia.
  - revert p Hp. apply (exchange_colors (fun c => c <= k)); auto; lia.
  - now apply Stuck.
Qed.

(** * Many insertions *)

Lemma fold_by_prefixes {A S} (step : S -> A -> S) (P : list A -> S -> Prop) l start : P [] start ->
  (forall before x after s, l = before ++ x :: after -> P before s -> P (before ++ [x]) (step s x)) ->
  P l (fold_left step l start).
Proof.
  intros Start. induction l as [|y l IH] using rev_ind; intros Step; [easy|].
  rewrite fold_left_app. apply (Step l y []); [easy|]. apply IH. intros before x after s ->.
  apply (Step before x (after ++ [y])). now rewrite <- app_assoc.
Qed.

Lemma insertions_edges edges : forall h, map fst (fold_left insert_edge edges h) = map fst h ++ edges.
Proof.
  induction edges as [|e edges IH]; intros h; simpl; [now rewrite app_nil_r|].
  now rewrite IH, insert_edge_edges, <- app_assoc.
Qed.

Section Insertions.
  Variables (g edges : graph) (start : coloring).
  Hypothesis All : Permutation (map fst start ++ edges) g.
  Let final := fold_left insert_edge edges start.

  Lemma insertions_reordered : map fst (in_order_of g final) = g /\ Permutation (in_order_of g final) final.
  Proof. apply in_order_of_spec. unfold final. now rewrite insertions_edges. Qed.

  Lemma insertions_proper : valid g -> forest g -> overloads_none start -> proper_coloring g (in_order_of g final).
  Proof.
    intros Valid Forest Proper. destruct insertions_reordered as [Edges Same].
    enough (overloads_none final) as [Colors Loads].
    { repeat split; [easy|intros p; rewrite Same; auto|intros v c; now rewrite (load_permutation _ _ v c Same)]. }
    assert (Part : incl (map fst start ++ edges) g) by (intros e; now rewrite All).
    clear - Valid Forest Proper Part. subst final. revert start Proper Part.
    induction edges as [|e rest IH]; intros h Proper Part; [easy|]. apply IH.
    - apply incl_app_inv in Part as [? [? _]%incl_cons_inv]. now apply (insert_edge_proper g).
    - now rewrite insert_edge_edges, <- app_assoc.
  Qed.

  (** The colors stay within k if no edge is ever stuck on a palette of k colors. *)
  Lemma insertions_within k : palette_size start <= k ->
    (forall before e after h, edges = before ++ e :: after -> map fst h = map fst start ++ before ->
       stuck h e -> palette_size h < k) ->
    highest (in_order_of g final) <= k.
  Proof.
    intros Start Stuck. apply highest_le. intros p. rewrite (proj2 insertions_reordered). revert p. apply highest_le.
    enough (map fst final = map fst start ++ edges /\ palette_size final <= k) by (unfold palette_size in *; lia).
    apply (fold_by_prefixes _ (fun before h => map fst h = map fst start ++ before /\ palette_size h <= k)).
    - now rewrite app_nil_r.
    - intros before e after h Split [Edges Within]. rewrite insert_edge_edges, Edges, app_assoc.
      split; [easy|]. apply insert_edge_highest; eauto.
  Qed.
End Insertions.
