(** Each edge in the way closes its own cycle through the parent edge. So there are at most y of
    them, and at most beta. *)
From Wec Require Export SimpleGraphs BreadthFirst.

(** * Lists *)

Lemma NoDup_map_equal {A B} (f : A -> B) l x y : NoDup (map f l) -> In x l -> In y l -> f x = f y -> x = y.
Proof.
  induction l as [|a l IH]; simpl; [easy|]. intros [New Once]%NoDup_cons_iff [->|Hx] [->|Hy] E; auto.
  - destruct New. rewrite E. now apply in_map.
  - destruct New. rewrite <- E. now apply in_map.
Qed.
Lemma NoDup_disjoint_app {A} (xs ys : list A) :
  NoDup xs -> NoDup ys -> (forall x, In x xs -> ~ In x ys) -> NoDup (xs ++ ys).
Proof.
  induction 1 as [|x xs New _ IH]; simpl; intros Once Apart; [easy|]. constructor; [|auto].
  intros [H|H]%in_app_or; [easy|]. apply (Apart x); auto.
Qed.

Lemma distinct_representatives {A B} (R : A -> B -> Prop) l : NoDup l ->
  (forall a, In a l -> exists b, R a b) -> (forall a a' b, R a b -> R a' b -> a = a') ->
  exists l', NoDup l' /\ length l' = length l /\ forall b, In b l' -> exists a, In a l /\ R a b.
Proof.
  intros Once Total Injective. induction Once as [|a l New _ IH]; [exists []; now repeat constructor|].
  destruct IH as (l' & Once & Length & From); [auto using in_cons|].
  destruct (Total a) as [b Hb]; [now left|]. exists (b :: l'). simpl. repeat split; auto.
  - constructor; [|easy]. intros (a' & Ha' & H)%From. now rewrite (Injective a a' b) in New.
  - intros c [<-|(a' & ? & ?)%From]; eauto.
Qed.

(** Under double negation, a property selects a sublist whether or not it is decidable. *)
Lemma sublist_exists {A} (P : A -> Prop) l : NoDup l ->
  ~ ~ exists l', NoDup l' /\ forall x, In x l' <-> In x l /\ P x.
Proof.
  induction 1 as [|a l New _ IH]; intros None.
  - apply None. exists []. split; [constructor|simpl; tauto].
  - apply IH. intros (l' & Once & Same). assert (Not : ~ P a).
    + intros Pa. apply None. exists (a :: l'). split; [constructor; [rewrite Same; tauto|easy]|].
      intros x. simpl. rewrite Same. intuition congruence.
    + apply None. exists l'. split; [easy|]. intros x. simpl. rewrite Same. intuition congruence.
Qed.

(** * Edges of a simple graph *)

Lemma edge_eq_dec (e f : edge) : {e = f} + {e <> f}.
Proof. repeat decide equality. Defined.

Lemma has_ends_sym f u v : has_ends f u v -> has_ends f v u.
Proof. unfold has_ends. tauto. Qed.
Lemma has_ends_adjacent g f u v : In f g -> has_ends f u v -> adjacent g u v.
Proof. intros. apply adjacent_iff. eauto. Qed.
Lemma has_ends_touches f u v : has_ends f u v -> touches u f = true.
Proof. rewrite touches_iff. unfold has_ends. tauto. Qed.
Lemma has_ends_other_end f u v : has_ends f u v -> other_end u f = v.
Proof. unfold has_ends, other_end. destruct (Nat.eqb_spec (src f) u); lia. Qed.
Lemma touches_has_ends f u : touches u f = true -> has_ends f u (other_end u f).
Proof. rewrite touches_iff. unfold has_ends, other_end. destruct (Nat.eqb_spec (src f) u); lia. Qed.

Lemma simple_edge_unique g e f u v :
  simple g -> In e g -> In f g -> has_ends e u v -> has_ends f u v -> e = f.
Proof.
  intros Simple He Hf Ee Ef. apply (NoDup_map_equal _ _ _ _ (Simple u)).
  1, 2: apply filter_In; eauto using has_ends_touches.
  now rewrite !(has_ends_other_end _ u v).
Qed.
Lemma simple_NoDup g : simple g -> NoDup g.
Proof.
  unfold simple. induction g as [|e g IH]; intros Simple; constructor.
  - assert (At : touches (src e) e = true) by (apply touches_iff; auto).
    specialize (Simple (src e)). simpl in Simple. rewrite At in Simple.
    apply NoDup_map_inv, NoDup_cons_iff in Simple as [New _]. intros H. now apply New, filter_In.
  - apply IH. intros v. specialize (Simple v). simpl in Simple.
    destruct (touches v e); [now inversion Simple|easy].
Qed.

Lemma on_walk_app f a first x second b :
  on_walk f a (first ++ x :: second) b <-> on_walk f a first x \/ on_walk f x second b.
Proof. revert a. induction first as [|y first IH]; intros a; simpl; rewrite ?IH; tauto. Qed.
Lemma on_walk_rev f a through b : on_walk f a through b -> on_walk f b (rev through) a.
Proof.
  revert a. induction through as [|x through IH]; intros a; simpl; [apply has_ends_sym|].
  rewrite on_walk_app. simpl. intros [H%has_ends_sym|H]; auto.
Qed.

(** * Connected graphs *)

Inductive reachable (g : graph) (u : nat) : nat -> Prop :=
| reachable_start : reachable g u u
| reachable_step a b : reachable g u a -> adjacent g a b -> reachable g u b.

(** A part of [g] that has one vertex more than it has edges. *)
Definition tree_sized (g : graph) (points : list nat) : Prop :=
  exists edges, NoDup edges /\ incl edges g /\ length points = S (length edges) /\
    forall f, In f edges -> In (src f) points /\ In (dst f) points.

Lemma tree_sized_extend g u v points : reachable g u v -> tree_sized g points -> In u points ->
  exists more, tree_sized g more /\ incl (v :: points) more.
Proof.
  intros Reach Tree Root. induction Reach as [|a b _ (more & Larger & Inside) (f & Hf & Ends)%adjacent_iff].
  - exists points. auto using incl_cons, incl_refl.
  - apply incl_cons_inv in Inside as [Ha Inside].
    destruct (member_spec b more) as [Old|New]; [exists more; auto using incl_cons|].
    exists (b :: more). split; [|auto using incl_cons, incl_tl, in_eq].
    destruct Larger as (edges & Once & Part & Count & Spans). exists (f :: edges).
    split; [|split; [now apply incl_cons|split; [simpl; lia|]]].
    + constructor; [|easy]. intros H%Spans. destruct Ends as [[_ <-]|[<- _]]; tauto.
    + simpl. intros f' [<-|H%Spans]; [destruct Ends as [[-> ->]|[-> ->]]|]; tauto.
Qed.

(** It takes k - 1 edges to connect k vertices. *)
Lemma reachable_count g u points :
  NoDup points -> (forall v, In v points -> reachable g u v) -> length points <= S (length g).
Proof.
  intros Once Reach. assert (Tree : exists more, tree_sized g more /\ In u more /\ incl points more).
  { clear Once. induction points as [|v points IH].
    - exists [u]. split; [exists []; now repeat constructor|now split; [left|]].
    - destruct IH as (more & Tree & Root & Inside); [auto using in_cons|].
      destruct (tree_sized_extend g u v more) as (most & ? & [? ?]%incl_cons_inv); auto using in_eq.
      exists most. repeat split; auto. apply incl_cons; eauto using incl_tran. }
  destruct Tree as (more & (edges & Distinct & Part & Count & _) & _ & Inside).
  apply NoDup_incl_length in Part, Inside; auto. lia.
Qed.

(** * The cycles *)

(** The vertices [before] have been visited, and u has parent p. Then [f] leads from a visited vertex
    to u, and is not the parent edge, or else it leads to an unvisited neighbor of u. *)
Definition obstacle (g : graph) (before : list nat) (u p : nat) (f : edge) : Prop :=
  In f g /\ exists x v, has_ends f v x /\ In x before /\ ~ In v before /\
    (v = u /\ x <> p \/ v <> u /\ adjacent g u v).

Definition obstacles_at_most (w : nat) (g : graph) : Prop :=
  forall before u after p e way, breadth_first g = before ++ u :: after ->
    In p before -> In e g -> has_ends e u p ->
    NoDup way -> (forall f, In f way -> obstacle g before u p f) -> length way <= w.

Section Cycles.
  Variables (g : graph) (before after : list nat) (u p : nat) (e : edge).
  Hypothesis Order : breadth_first g = before ++ u :: after.
  Hypotheses (Parent : In p before) (Parent_edge : In e g) (Parent_ends : has_ends e u p).

  (** A path from u to p that enters the visited vertices by [f], at its first or second step,
      and stays there. *)
  Definition closed_by (f : edge) (through : list nat) : Prop :=
    In f g /\ simple_path g u through p /\
    match through with
    | [] => False
    | v :: rest => incl rest before /\
        (In v before /\ has_ends f u v \/ ~ In v before /\ has_ends f v (hd p rest))
    end.

  Lemma obstacle_closes f : obstacle g before u p f -> exists through, closed_by f through.
  Proof.
    intros (Hf & x & v & Ends & Hx & Hv & Cases). pose proof (breadth_first_new _ _ _ _ Order) as New.
    destruct (linked_step g before v x p) as (through & Inside & Path & <-); eauto using has_ends_adjacent.
    { apply frontier_linked; [eapply breadth_first_prefix, Order| |];
        split; eauto using has_ends_adjacent, has_ends_sym. }
    destruct Cases as [[-> Other]|[Far Step]].
    - exists through. split; [easy|split; [easy|]]. destruct through as [|x rest]; [easy|].
      apply incl_cons_inv in Inside. tauto.
    - exists (v :: through). split; [easy|split; [|tauto]].
      apply simple_path_cons; auto. intros [E|[<-|H]]; auto.
  Qed.

  Lemma closed_by_unique f f' through : simple g -> closed_by f through -> closed_by f' through -> f = f'.
  Proof.
    intros Simple (Hf & _ & H) (Hf' & _ & H'). destruct through; [easy|].
    destruct H as [_ [[]|[]]], H' as [_ [[]|[]]]; try easy; eapply simple_edge_unique; eauto.
  Qed.

  (** The same path, in the direction of the parent edge. *)
  Let oriented (through : list nat) := if src e =? u then through else rev through.

  Lemma closed_by_cycle f through : closed_by f through ->
    cycle_through g e (oriented through) /\
    forall f', on_walk f' u through p -> on_walk f' (src e) (oriented through) (dst e).
  Proof.
    intros (_ & Path & Shape). destruct through as [|v rest]; [easy|]. unfold oriented.
    destruct (Nat.eqb_spec (src e) u) as [E|E].
    - unfold cycle_through. replace (dst e) with p by (unfold has_ends in Parent_ends; lia). now rewrite E.
    - destruct Parent_ends as [[? _]|[Src Dst]]; [easy|]. unfold cycle_through. rewrite Src, Dst.
      split; [split; [apply not_eq_sym, app_cons_not_nil|now apply simple_path_rev]|].
      intros f'. apply on_walk_rev.
  Qed.

  Variable way : graph.
  Hypotheses (Way_once : NoDup way) (Obstacles : forall f, In f way -> obstacle g before u p f).

  Lemma way_within_y y : simple g -> y_at_most y g -> length way <= y.
  Proof.
    intros Simple Few.
    set (cycle_of f c := exists through, closed_by f through /\ c = oriented through).
    destruct (distinct_representatives cycle_of way Way_once) as (cycles & Once & <- & From).
    - intros f [through H]%Obstacles%obstacle_closes. unfold cycle_of. eauto.
    - intros f f' c (through & H & ->) (through' & H' & E). apply (closed_by_unique f f' through); auto.
      replace through with through'; [easy|]. unfold oriented in E. destruct (src e =? u); [easy|].
      now rewrite <- (rev_involutive through), E, rev_involutive.
    - apply (Few e); auto. apply Forall_forall. intros c (f & _ & through & H & ->)%From.
      now apply (closed_by_cycle f).
  Qed.

  (** The block of the parent edge stays connected when the edges in the way are removed. *)
  Section Block.
    Variable block : graph.
    Hypothesis Block : forall f, In f block <-> in_block g e f.
    Let remaining := filter (fun f => if in_dec edge_eq_dec f way then false else true) block.
    Let reached := reachable remaining u.

    Lemma remaining_In f : In f remaining <-> In f block /\ ~ In f way.
    Proof. unfold remaining. rewrite filter_In. destruct (in_dec _ f way); intuition congruence. Qed.

    Lemma reached_across f a b : In f block -> has_ends f a b -> ~ In f way -> reached a <-> reached b.
    Proof.
      intros Hf Ends Free. assert (In f remaining) by now apply remaining_In.
      split; intros Reach; apply (reachable_step _ _ _ _ Reach); eauto using has_ends_adjacent, has_ends_sym.
    Qed.
    Lemma reached_same_side f a b :
      In f block -> has_ends f a b -> (In a before <-> In b before) -> reached a <-> reached b.
    Proof.
      intros Hf Ends Same. apply (reached_across f); auto. intros (_ & x & v & Ends' & Hx & Hv & _)%Obstacles.
      destruct Ends as [[<- <-]|[<- <-]], Ends' as [[<- <-]|[<- <-]]; tauto.
    Qed.

    Lemma reached_parent : reached p.
    Proof.
      apply (reached_across e u p); [apply Block; split; auto|easy| |constructor].
      intros (_ & x & v & Ends & Hx & Hv & Cases)%Obstacles.
      assert (v <> p) by congruence. unfold has_ends in *. destruct Cases as [|[? _]]; lia.
    Qed.

    Lemma reached_visited rest : forall a, walk g a rest p -> incl rest before ->
      (forall f, In f g -> on_walk f a rest p -> In f block) -> reached (hd p rest).
    Proof.
      induction rest as [|x rest IH]; simpl; intros a; [auto using reached_parent|].
      intros [_ Walk] [Hx Inside]%incl_cons_inv Steps.
      assert (Next : adjacent g x (hd p rest)) by (destruct rest; simpl in *; tauto).
      apply adjacent_iff in Next as (f & Hf & Ends).
      apply (reached_same_side f x (hd p rest)); [|easy| |apply (IH x); auto].
      - apply Steps; [easy|]. destruct rest; simpl; auto.
      - destruct rest; simpl; intuition.
    Qed.

    Lemma reached_obstacle f : In f way -> In f block /\ reached (src f) /\ reached (dst f).
    Proof.
      intros [through Closed]%Obstacles%obstacle_closes.
      assert (Steps : forall f', In f' g -> on_walk f' u through p -> In f' block).
      { intros f' Hf' On. destruct (closed_by_cycle _ _ Closed). apply Block. split; eauto. }
      assert (Start : reached u) by constructor.
      destruct Closed as (Hf & [_ Walk] & Shape), through as [|v rest]; [easy|].
      destruct Shape as [Inside [[Hv Ends]|[Hv Ends]]].
      - split; [apply Steps; simpl; auto|].
        assert (reached v) by (apply (reached_visited (v :: rest) u); auto using incl_cons).
        now destruct Ends as [[-> ->]|[-> ->]].
      - split; [apply Steps; destruct rest; simpl; auto|].
        destruct Walk as [(f' & Hf' & Ends')%adjacent_iff Walk]. simpl in Steps.
        assert (reached (hd p rest)) by (apply (reached_visited rest v); auto).
        assert (reached v).
        { apply (reached_same_side f' u v); auto. pose proof (breadth_first_new _ _ _ _ Order). tauto. }
        now destruct Ends as [[-> ->]|[-> ->]].
    Qed.

    Lemma reached_step f a b : In f block -> has_ends f a b -> reached a -> reached b.
    Proof.
      intros Hf Ends. destruct (in_dec edge_eq_dec f way) as [H%reached_obstacle|Free].
      - now destruct Ends as [[_ <-]|[<- _]].
      - now apply (reached_across f a b).
    Qed.

    Lemma reached_walk f b through : forall a, reached a -> walk g a through b ->
      (forall f', In f' g -> on_walk f' a through b -> In f' block) ->
      on_walk f a through b -> reached (src f) /\ reached (dst f).
    Proof.
      induction through as [|x rest IH]; simpl; intros a Ha.
      - intros (f' & Hf' & Ends)%adjacent_iff Steps.
        assert (reached b) by (apply (reached_step f' a); auto). now intros [[-> ->]|[-> ->]].
      - intros [(f' & Hf' & Ends)%adjacent_iff Walk] Steps.
        assert (reached x) by (apply (reached_step f' a); auto).
        intros [[[-> ->]|[-> ->]]|On]; auto. apply (IH x); auto.
    Qed.

    Lemma reached_block f : In f block -> reached (src f) /\ reached (dst f).
    Proof.
      assert (Ends : reached (src e) /\ reached (dst e)).
      { pose proof reached_parent. destruct Parent_ends as [[-> ->]|[-> ->]]; split; auto; constructor. }
      intros [_ [->|(others & Cycle & On)]]%Block; [easy|].
      apply (reached_walk f (dst e) others (src e)); [easy|apply Cycle| |easy].
      intros f' Hf' On'. apply Block. split; eauto.
    Qed.

    Lemma way_within_rank : NoDup block -> length way + length (vertices block) <= length block + 1.
    Proof.
      intros Once. assert (length (vertices block) <= S (length remaining)).
      { apply (reachable_count _ u); [apply distinct_NoDup|].
        now intros v (f & H%reached_block & [<-|<-])%vertices_In. }
      enough (Count : length (remaining ++ way) <= length block) by (rewrite app_length in Count; lia).
      apply NoDup_incl_length.
      - apply NoDup_disjoint_app; [now apply NoDup_filter|easy|]. now intros f Hf%remaining_In.
      - now intros f [Hf%remaining_In|Hf%reached_obstacle]%in_app_or.
    Qed.
  End Block.

  Lemma way_within_beta beta : simple g -> beta_at_most beta g -> length way <= beta.
  Proof.
    intros Once%simple_NoDup Rank. apply Nat.nlt_ge. intros More.
    apply (sublist_exists (in_block g e) g Once). intros (block & Distinct & Same).
    assert (Block : forall f, In f block <-> in_block g e f).
    { intros f. rewrite Same. unfold in_block. tauto. }
    pose proof (way_within_rank block Block Distinct). pose proof (Rank e block Parent_edge Distinct Block).
    lia.
  Qed.
End Cycles.

Lemma obstacles_at_most_y y g : simple g -> y_at_most y g -> obstacles_at_most y g.
Proof. intros Simple Few before u after p e way **. now apply (way_within_y g before after u p e). Qed.
Lemma obstacles_at_most_beta beta g : simple g -> beta_at_most beta g -> obstacles_at_most beta g.
Proof. intros Simple Few before u after p e way **. now apply (way_within_beta g before after u p e). Qed.
Lemma obstacles_at_most_edges g : obstacles_at_most (length g) g.
Proof.
  intros before u after p e way _ _ _ _ Once Obstacles. apply NoDup_incl_length; [easy|].
  now intros f [H _]%Obstacles.
Qed.
